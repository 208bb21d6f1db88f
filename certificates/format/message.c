#include "certificates/format/message.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

int message_set(message *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out->text, sizeof out->text, format, arguments);
    va_end(arguments);
    return -1;
}

void message_append(message *out, const char *format, ...)
{
    const size_t used = strlen(out->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out->text + used, sizeof out->text - used, format, arguments);
    va_end(arguments);
}

void message_append_path(message *out, const char *path)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./,:@";
    const char *quote = path[0] != '\0' && path[strspn(path, plain)] == '\0' ? "" : "'";
    message_append(out, "%s%s", quote, path[0] == '-' && path[1] != '\0' ? "./" : "");
    for (const char *next = path; *next != '\0'; next++) {
        if (*next == '\'')
            message_append(out, "'\\''");
        else
            message_append(out, "%c", *next);
    }
    message_append(out, "%s", quote);
}
