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

static void *library;

static void load(void)
{
    library = dlopen(XML_FOLDER "/" XML_SONAME, RTLD_LAZY);
    if (!library)
        library = dlopen(XML_SONAME, RTLD_LAZY);
    if (!library)
        guard_die(STATUS_BAD, "lgg: cannot load " XML_SONAME ", which reads XML\n");
}

static void *find(const char *name)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    return dlsym(library, name);
}

#define REAL(name) ((__typeof__(&(name)))find(#name))

void xmlInitParser(void)
{
    REAL(xmlInitParser)();
}

xmlParserCtxtPtr xmlCreatePushParserCtxt(xmlSAXHandlerPtr sax, void *user_data, const char *chunk,
                                         int size, const char *filename)
{
    return REAL(xmlCreatePushParserCtxt)(sax, user_data, chunk, size, filename);
}

int xmlCtxtUseOptions(xmlParserCtxtPtr ctxt, int options)
{
    return REAL(xmlCtxtUseOptions)(ctxt, options);
}

int xmlParseChunk(xmlParserCtxtPtr ctxt, const char *chunk, int size, int terminate)
{
    return REAL(xmlParseChunk)(ctxt, chunk, size, terminate);
}

void xmlFreeDoc(xmlDocPtr cur)
{
    REAL(xmlFreeDoc)(cur);
}

void xmlFreeParserCtxt(xmlParserCtxtPtr ctxt)
{
    REAL(xmlFreeParserCtxt)(ctxt);
}
