/* The one place that holds the version. The Makefile and the packages read it from here. */
#define EXTENSION_VERSION "0.1.0"
