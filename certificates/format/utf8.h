/* UTF-8 in users' text, which may hold any bytes. */
#ifndef CERTIFICATES_FORMAT_UTF8_H
#define CERTIFICATES_FORMAT_UTF8_H

#include <stddef.h>

/* The bytes that a code point takes. */
size_t utf8_size(long code);

/* Reads the first character of NUL-terminated bytes, and returns its size. Returns 0 if they do
   not start with a well-formed one: overlong forms and surrogates are not. */
size_t utf8_decode(long *code, const unsigned char *bytes);

/* The length of the longest prefix, of at most `most` bytes, that cuts no character in two. */
size_t utf8_prefix(const char *text, size_t most);

#endif
