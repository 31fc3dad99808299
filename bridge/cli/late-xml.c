/* Loads libxml2 when the first XML is read. With ICU and the C++ library, which it brings along, it
 * would take a third of every short run.
 *
 * These functions take the place of libxml2's own when the command is linked. If formats/xml.c
 * comes to call another, the linker takes libxml2 as usual. */
#include "command.h"
#include "guard.h"

#include <dlfcn.h>
#include <libxml/parser.h>
#include <pthread.h>

/* The library's own functions. */
static struct {
    __typeof__(xmlInitParser) *xmlInitParser;
    __typeof__(xmlCreatePushParserCtxt) *xmlCreatePushParserCtxt;
    __typeof__(xmlCtxtUseOptions) *xmlCtxtUseOptions;
    __typeof__(xmlParseChunk) *xmlParseChunk;
    __typeof__(xmlFreeDoc) *xmlFreeDoc;
    __typeof__(xmlFreeParserCtxt) *xmlFreeParserCtxt;
} real;

static void load(void)
{
    void *library = dlopen(XML_FOLDER "/" XML_SONAME, RTLD_LAZY);
    if (!library)
        library = dlopen(XML_SONAME, RTLD_LAZY);
    if (!library)
        guard_die(STATUS_BAD, "lgg: cannot load " XML_SONAME ", which reads XML\n");
    *(void **)&real.xmlInitParser = dlsym(library, "xmlInitParser");
    *(void **)&real.xmlCreatePushParserCtxt = dlsym(library, "xmlCreatePushParserCtxt");
    *(void **)&real.xmlCtxtUseOptions = dlsym(library, "xmlCtxtUseOptions");
    *(void **)&real.xmlParseChunk = dlsym(library, "xmlParseChunk");
    *(void **)&real.xmlFreeDoc = dlsym(library, "xmlFreeDoc");
    *(void **)&real.xmlFreeParserCtxt = dlsym(library, "xmlFreeParserCtxt");
}

/* It is called before any of the others. */
void xmlInitParser(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    real.xmlInitParser();
}

xmlParserCtxtPtr xmlCreatePushParserCtxt(xmlSAXHandlerPtr sax, void *user_data, const char *chunk,
                                         int size, const char *filename)
{
    return real.xmlCreatePushParserCtxt(sax, user_data, chunk, size, filename);
}

int xmlCtxtUseOptions(xmlParserCtxtPtr ctxt, int options)
{
    return real.xmlCtxtUseOptions(ctxt, options);
}

int xmlParseChunk(xmlParserCtxtPtr ctxt, const char *chunk, int size, int terminate)
{
    return real.xmlParseChunk(ctxt, chunk, size, terminate);
}

void xmlFreeDoc(xmlDocPtr cur)
{
    real.xmlFreeDoc(cur);
}

void xmlFreeParserCtxt(xmlParserCtxtPtr ctxt)
{
    real.xmlFreeParserCtxt(ctxt);
}
