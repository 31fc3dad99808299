/* Unused: delete it with its line of Makefile.inc. */
