/* Finds the encoding of a text file from its bytes, and for XML from what it declares. */
#include "model/format/source/file.h"
#include "model/syntax/lexer.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean begins_with(const char *data, gsize size, const char *mark)
{
    return size >= strlen(mark) && memcmp(data, mark, strlen(mark)) == 0;
}

/* Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
static const char *detect_wide_encoding(const char *data, gsize size)
{
    if (size >= 4 && memcmp(data, "\xFF\xFE\0\0", 4) == 0)
        return "UTF-32LE";
    if (size >= 4 && memcmp(data, "\0\0\xFE\xFF", 4) == 0)
        return "UTF-32BE";
    if (begins_with(data, size, "\xFF\xFE") || (size >= 4 && data[0] && !data[1] && data[2] && !data[3]))
        return "UTF-16LE";
    if (begins_with(data, size, "\xFE\xFF") || (size >= 4 && !data[0] && data[1] && !data[2] && data[3]))
        return "UTF-16BE";
    gsize zeros[2] = {0, 0};
    for (gsize i = 0; i < size; i++)
        zeros[i % 2] += data[i] == '\0';
    if (MAX(zeros[0], zeros[1]) <= size / 8 + 4 * MIN(zeros[0], zeros[1]))
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* The encoding that an XML declaration names, or NULL. Editors that save as Windows-1252 leave the
 * declaration as it was, so one of Unicode, ASCII or Latin-1 says nothing about bytes that are not UTF-8. */
static char *dup_declared_encoding(const char *data, gsize size)
{
    g_autofree char *head = g_strndup(data, MIN(size, 200));
    g_autoptr(GRegex) pattern =
        g_regex_new("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']"
                    "(?!utf|ucs|unicode|(?:iso-8859-1|latin-?1|[\\w-]*1252|ansi|(?:us-)?ascii)[\"'])"
                    "([\\w.-]+)",
                    G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(pattern, head, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

/* Windows reads the five bytes that the code page leaves out as Latin-1, while iconv refuses them. */
static GString *decode_windows_1252(const char *data, gsize size)
{
    static const gunichar2 upper[32] = {0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021,
                                        0x2C6,  0x2030, 0x160,  0x2039, 0x152,  0x8D,   0x17D,  0x8F,
                                        0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                        0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
    GString *text = g_string_sized_new(size);
    for (gsize i = 0; i < size; i++) {
        guchar byte = data[i];
        g_string_append_unichar(text, byte >= 0x80 && byte < 0xA0 ? upper[byte - 0x80] : byte);
    }
    return text;
}

static GString *convert(const char *data, gsize size, const char *encoding)
{
    if (g_str_equal(encoding, "UTF-8")) /* iconv lets some things pass that are no characters */
        return g_utf8_validate_len(data, size, NULL) ? g_string_new_len(data, size) : NULL;
    gsize length;
    g_autofree char *text = g_convert(data, size, "UTF-8", encoding, NULL, &length, NULL);
    return text ? g_string_new_len(text, length) : NULL;
}

/* Drops the byte-order mark and DOS's end-of-file mark, and makes every line end "\n". */
static void normalise(GString *text)
{
    gsize length = 0;
    for (gsize i = g_str_has_prefix(text->str, "\uFEFF") ? 3 : 0; i < text->len; i++) {
        if (text->str[i] != '\r')
            text->str[length++] = text->str[i];
        else if (text->str[i + 1] != '\n')
            text->str[length++] = '\n';
    }
    g_string_truncate(text, length > 0 && text->str[length - 1] == '\x1A' ? length - 1 : length);
}

/* Western words never have four letters in a row outside ASCII, while those of other scripts do. */
static void warn_of_other_script(const char *text, SfcLocation at, SfcDiagnostics *diagnostics)
{
    guint run = 0;
    for (const char *next = text; *next; next = g_utf8_next_char(next)) {
        gunichar c = g_utf8_get_char(next);
        run = c < 0x80 || c == 0xA0 ? 0 : run + 1;
        if (run == 4) {
            at.line = at.column = 1;
            sfc_warning(diagnostics, sfc_location_within(at, text, next - text),
                        _("the file is not UTF-8 and was read as Windows-1252, which may garble the text "
                          "here; save it as UTF-8 in the program that wrote it"));
            return;
        }
    }
}

char *sfc_decode_text(GBytes *bytes, const char *file, SfcDiagnostics *diagnostics)
{
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return g_strdup("");
    SfcLocation at = {.file = g_intern_string(file)};
    g_autofree char *encoding = g_strdup(detect_wide_encoding(data, size));
    if (!encoding && (begins_with(data, size, "\uFEFF") || g_utf8_validate_len(data, size, NULL)))
        encoding = g_strdup("UTF-8");
    if (!encoding)
        encoding = dup_declared_encoding(data, size);
    g_autoptr(GString) text = encoding ? convert(data, size, encoding) : decode_windows_1252(data, size);
    if (!text) {
        sfc_error(diagnostics, at, _("the file is marked as %s but cannot be read as that"), encoding);
        return NULL;
    }
    if (strlen(text->str) != text->len) {
        sfc_error(diagnostics, at, _("this is not a text file: it holds zero bytes"));
        return NULL;
    }
    normalise(text);
    if (!encoding)
        warn_of_other_script(text->str, at, diagnostics);
    return g_string_free(g_steal_pointer(&text), FALSE);
}
