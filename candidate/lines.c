#include "candidate/lines.h"

#include <errno.h>
#include <string.h>

#include "certificates/format/utf8.h"

enum { END = -1, FAULT = -2, INVISIBLE = 0 };

void candidate_lines_init(candidate_lines *in, FILE *stream)
{
    *in = (candidate_lines){.stream = stream};
}

static int fill(candidate_lines *in, message *cause)
{
    in->next = 0;
    in->filled = feof(in->stream) ? 0 : fread(in->block, 1, sizeof in->block, in->stream);
    if (ferror(in->stream))
        return message_set(cause, "cannot read: %s", strerror(errno));
    in->bytes += (long)in->filled;
    if (in->bytes > LIMIT_FILE_BYTES)
        return message_set(cause, "the file is past the limit of 64 MiB");
    return 0;
}

static int starts_with(const candidate_lines *in, const char *bytes, size_t count)
{
    return in->filled >= count && memcmp(in->block, bytes, count) == 0;
}

static int refuse_other_formats(const candidate_lines *in, message *cause)
{
    static const struct {
        const char *magic, *kind;
    } formats[] = {{"PK\x03\x04", "a workbook (.xlsx, .ods) or another zip archive"},
                   {"\xD0\xCF\x11\xE0", "a workbook (.xls)"},
                   {"\x1F\x8B", "compressed with gzip"},
                   {"\x93NUMPY", "a NumPy array (.npy)"},
                   {"\x89HDF", "an HDF5 file"},
                   {"MATLAB 5.0 MAT", "a MATLAB workspace"},
                   {"MATLAB 7.3 MAT", "a MATLAB workspace"},
                   {"%PDF-", "a PDF document"},
                   {"{\\rtf", "rich text"}};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++)
        if (starts_with(in, formats[i].magic, strlen(formats[i].magic)))
            return message_set(cause, "the file is %s, not plain text; save the table as CSV",
                               formats[i].kind);
    return 0;
}

/* Without a mark, UTF-16 shows in its ASCII characters, each of which has one zero byte. */
static void detect_unmarked_utf16(candidate_lines *in)
{
    size_t little = 0, big = 0;
    for (size_t i = 0; i + 1 < in->filled; i += 2) {
        little += in->block[i] != 0 && in->block[i + 1] == 0;
        big += in->block[i] == 0 && in->block[i + 1] != 0;
    }
    const size_t most = big > little ? big : little;
    in->unit_bytes = most >= 2 && 8 * most >= in->filled ? 2 : 1;
    in->big_endian = big > little;
}

static int detect_encoding(candidate_lines *in, message *cause)
{
    static const struct {
        const char *bytes;
        size_t count;
        int unit_bytes, big_endian;
    } marks[] = {{"\xEF\xBB\xBF", 3, 1, 0},
                 {"\xFF\xFE\0\0", 4, 4, 0},
                 {"\0\0\xFE\xFF", 4, 4, 1},
                 {"\xFF\xFE", 2, 2, 0},
                 {"\xFE\xFF", 2, 2, 1}};
    if (fill(in, cause) != 0 || refuse_other_formats(in, cause) != 0)
        return -1;
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
        if (starts_with(in, marks[i].bytes, marks[i].count)) {
            in->next = marks[i].count;
            in->unit_bytes = marks[i].unit_bytes;
            in->big_endian = marks[i].big_endian;
            return 0;
        }
    detect_unmarked_utf16(in);
    return 0;
}

static long damaged(const candidate_lines *in, message *cause)
{
    message_set(cause, "the UTF-%d text is damaged or cut short; save the table again",
                8 * in->unit_bytes);
    return FAULT;
}

static long next_unit(candidate_lines *in, message *cause)
{
    unsigned long unit = 0;
    for (int i = 0; i < in->unit_bytes; i++) {
        if (in->next == in->filled && fill(in, cause) != 0)
            return FAULT;
        if (in->filled == 0)
            return i == 0 ? END : damaged(in, cause);
        const unsigned long byte = in->block[in->next++];
        unit = in->big_endian ? unit << 8 | byte : unit | byte << 8 * i;
    }
    return unit > 0x10FFFF ? damaged(in, cause) : (long)unit;
}

/* A byte of an 8-bit encoding, or a code point of a wider one. */
static long next_character(candidate_lines *in, message *cause)
{
    const long high = next_unit(in, cause);
    if (high < 0xD800 || high > 0xDFFF)
        return high;
    const long low = next_unit(in, cause);
    if (low == FAULT)
        return FAULT;
    if (high > 0xDBFF || low < 0xDC00 || low > 0xDFFF)
        return damaged(in, cause);
    return 0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00);
}

static size_t encode(unsigned char *out, long code)
{
    static const long leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const size_t size = utf8_size(code);
    for (size_t i = size - 1; i > 0; i--, code >>= 6)
        out[i] = (unsigned char)(0x80 | (code & 0x3F));
    out[0] = (unsigned char)(leads[size] | code);
    return size;
}

/* Outside ASCII, only the space, the dash and the quotes of Windows-1252 bear on a table. Other
   bytes occur in titles, where any letter will do. */
static long from_code_page(unsigned char byte)
{
    if (byte == 0x91 || byte == 0x92)
        return '\'';
    if (byte == 0x93 || byte == 0x94)
        return '"';
    return byte == 0x96 ? '-' : byte;
}

/* Takes one character from NUL-terminated bytes. What is not UTF-8 is from a legacy code page. */
static long decode(const unsigned char **position)
{
    long code = 0;
    const size_t size = utf8_decode(&code, *position);
    if (size == 0)
        return from_code_page(*(*position)++);
    *position += size;
    return code;
}

static long plain_form(long code)
{
    static const struct {
        long first, last, plain;
    } forms[] = {{0x0C, 0x0C, ' '},           /* form feed */
                 {0x1A, 0x1A, ' '},           /* the end-of-file mark of DOS */
                 {0x00, 0x1F, '?'},           /* other controls */
                 {0x7F, 0x9F, '?'},           /* and more of them */
                 {0xA0, 0xA0, ' '},           /* no-break space */
                 {0x2000, 0x200A, ' '},       /* spaces of set widths */
                 {0x200B, 0x200F, INVISIBLE}, /* zero-width spaces, direction marks */
                 {0x2010, 0x2015, '-'},       /* hyphens and dashes */
                 {0x2018, 0x2019, '\''},      /* curved single quotes */
                 {0x201C, 0x201E, '"'},       /* curved double quotes */
                 {0x202F, 0x202F, ' '},       /* narrow no-break space */
                 {0x2044, 0x2044, '/'},       /* fraction slash */
                 {0x2060, 0x2060, INVISIBLE}, /* word joiner */
                 {0x2113, 0x2113, 'l'},       /* script l */
                 {0x2212, 0x2212, '-'},       /* minus sign */
                 {0x3000, 0x3000, ' '},       /* ideographic space */
                 {0xFEFF, 0xFEFF, INVISIBLE}, /* a byte-order mark, where files were joined */
                 {0x1D4C1, 0x1D4C1, 'l'}};    /* mathematical script l */
    if (code == '\t' || (code >= ' ' && code <= '~'))
        return code;
    if (code >= 0xFF01 && code <= 0xFF5E) /* full-width ASCII */
        return code - 0xFF01 + '!';
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++)
        if (code >= forms[i].first && code <= forms[i].last)
            return forms[i].plain;
    return code;
}

static void make_plain(char *text, const unsigned char *raw)
{
    unsigned char *out = (unsigned char *)text;
    while (*raw != '\0') {
        const long code = plain_form(decode(&raw));
        if (code != INVISIBLE)
            out += encode(out, code);
    }
    *out = '\0';
}

int candidate_lines_next(candidate_lines *in, message *cause)
{
    unsigned char raw[LIMIT_LINE_BYTES + 4];
    size_t length = 0;
    in->number++;
    if (in->unit_bytes == 0 && detect_encoding(in, cause) != 0)
        return -1;
    long code = next_character(in, cause);
    if (code == '\n' && in->after_return)
        code = next_character(in, cause);
    for (; code > 0 && code != '\n' && code != '\r'; code = next_character(in, cause)) {
        if (in->unit_bytes == 1)
            raw[length++] = (unsigned char)code;
        else
            length += encode(raw + length, code);
        if (length > LIMIT_LINE_BYTES)
            return message_set(cause, "the line is past the limit of %d bytes", LIMIT_LINE_BYTES);
    }
    if (code == FAULT)
        return -1;
    if (code == 0)
        return message_set(cause, "a NUL byte: the file is not plain text; save the table as CSV");
    in->after_return = code == '\r';
    raw[length] = '\0';
    make_plain(in->text, raw);
    return code != END || length > 0;
}
