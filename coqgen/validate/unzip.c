#include "coqgen/validate/inspection.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>

#define MOST_BYTES ((gsize)SFC_ARCHIVE_MOST_MIB << 20)

enum { LONGEST_PATH = 200 };

typedef struct archive Zip;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Zip, archive_read_free)

typedef struct {
    Zip *zip;
    GPtrArray *entries;
    GHashTable *paths; /* in lower case, since some file systems ignore case */
    gsize unpacked;
} Reader;

static gboolean refuse_size(GError **error)
{
    return sfc_invalid(error, _("it unpacks to more than the limit of %d MiB or %d files"),
                       SFC_ARCHIVE_MOST_MIB, SFC_ARCHIVE_MOST_FILES);
}

static gboolean refuse_damage(Zip *zip, GError **error)
{
    const char *cause = archive_error_string(zip);
    return sfc_invalid(error, _("the zip file is damaged: %s"), cause ? cause : "?");
}

static gboolean check_path(Reader *reader, const char *path, GError **error)
{
    if (*path == '/' || g_regex_match_simple("(^|[/\\\\])\\.\\.([/\\\\]|$)|^.:|^\\\\", path, G_REGEX_RAW, 0))
        return sfc_invalid(error, _("the path %s leaves the archive's folder"), path);
    if (strlen(path) > LONGEST_PATH ||
        !g_regex_match_simple("^(\\w[\\w.-]*/)*(\\w[\\w.-]*)?\\z", path, G_REGEX_RAW, 0) ||
        !g_str_is_ascii(path))
        return sfc_invalid(error, _("the path %s is not a plain one"), path);
    if (!g_hash_table_add(reader->paths, g_ascii_strdown(path, -1)))
        return sfc_invalid(error, _("it holds %s twice"), path);
    return g_hash_table_size(reader->paths) <= SFC_ARCHIVE_MOST_FILES || refuse_size(error);
}

/* The sizes that a zip file declares may be false, so only what comes out counts. */
static gboolean read_file(Reader *reader, const char *path, GError **error)
{
    g_autoptr(GByteArray) contents = g_byte_array_new();
    guint8 buffer[1 << 16];
    for (la_ssize_t count; (count = archive_read_data(reader->zip, buffer, sizeof buffer)) != 0;) {
        if (count < 0)
            return refuse_damage(reader->zip, error);
        reader->unpacked += count;
        if (reader->unpacked > MOST_BYTES)
            return refuse_size(error);
        g_byte_array_append(contents, buffer, count);
    }
    g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(g_steal_pointer(&contents));
    sfc_entries_add(reader->entries, "", path, bytes);
    return TRUE;
}

static gboolean read_entry(Reader *reader, struct archive_entry *header, GError **error)
{
    const char *path = archive_entry_pathname(header);
    if (path == NULL || *path == '\0')
        return sfc_invalid(error, _("it holds a file without a readable name"));
    if (!check_path(reader, path, error))
        return FALSE;
    if (archive_entry_filetype(header) == AE_IFLNK || archive_entry_hardlink(header) != NULL)
        return sfc_invalid(error, _("%s is a link"), path);
    if (archive_entry_filetype(header) == AE_IFDIR && g_str_has_suffix(path, "/"))
        return TRUE;
    if (archive_entry_filetype(header) != AE_IFREG)
        return sfc_invalid(error, _("%s is not a regular file"), path);
    return read_file(reader, path, error);
}

static gsize number_at(const guint8 *bytes, guint width)
{
    return width == 0 ? 0 : bytes[0] | number_at(bytes + 1, width - 1) << 8;
}

static gboolean has_second_name(const guint8 *extras, gsize length)
{
    enum { UNICODE_PATH = 0x7075 };
    for (gsize at = 0; at + 4 <= length; at += 4 + number_at(extras + at + 2, 2))
        if (number_at(extras + at, 2) == UNICODE_PATH)
            return TRUE;
    return FALSE;
}

/* A zip file names each file twice: before its data, which libarchive goes by, and in a directory at the end,
 * which other programs go by. If they differed, a reader could unpack other files than those we checked. */
static gboolean directory_agrees(const guint8 *zip, gsize size, guint count)
{
    enum { END_SIZE = 22, END_COUNT = 10, END_LENGTH = 12, END_START = 16 };
    enum { RECORD_SIZE = 46, RECORD_NAME = 28, RECORD_EXTRAS = 30, RECORD_COMMENT = 32, RECORD_HEADER = 42 };
    enum { HEADER_SIZE = 30, HEADER_NAME = 26, HEADER_EXTRAS = 28 };
    if (size < END_SIZE)
        return FALSE;
    gsize end = size - END_SIZE;
    while (end > 0 && memcmp(zip + end, "PK\5\6", 4) != 0)
        end--;
    gsize at = number_at(zip + end + END_START, 4);
    if (number_at(zip + end + END_COUNT, 2) != count || at + number_at(zip + end + END_LENGTH, 4) != end)
        return FALSE;
    for (; count > 0 && at + RECORD_SIZE <= end; count--) {
        const guint8 *record = zip + at;
        gsize name = number_at(record + RECORD_NAME, 2), extras = number_at(record + RECORD_EXTRAS, 2),
              offset = number_at(record + RECORD_HEADER, 4);
        at += RECORD_SIZE + name + extras + number_at(record + RECORD_COMMENT, 2);
        if (at > end || offset + HEADER_SIZE + name > end)
            return FALSE;
        const guint8 *header = zip + offset;
        gsize own_extras = MIN(number_at(header + HEADER_EXTRAS, 2), end - (offset + HEADER_SIZE + name));
        if (number_at(header + HEADER_NAME, 2) != name ||
            memcmp(header + HEADER_SIZE, record + RECORD_SIZE, name) != 0 ||
            has_second_name(record + RECORD_SIZE + name, extras) ||
            has_second_name(header + HEADER_SIZE + name, own_extras))
            return FALSE;
    }
    return count == 0 && at == end;
}

static gboolean unpack(const guint8 *bytes, gsize size, GPtrArray *entries, GError **error)
{
    g_autoptr(Zip) zip = archive_read_new();
    g_autoptr(GHashTable) paths = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Reader reader = {zip, entries, paths};
    archive_read_support_format_zip_seekable(zip);
    archive_read_set_format_option(zip, "zip", "mac-ext", NULL);
    if (archive_read_open_memory(zip, bytes, size) != ARCHIVE_OK)
        return refuse_damage(zip, error);
    struct archive_entry *header;
    for (int status; (status = archive_read_next_header(zip, &header)) != ARCHIVE_EOF;)
        if (status != ARCHIVE_OK ? !refuse_damage(zip, error) : !read_entry(&reader, header, error))
            return FALSE;
    return directory_agrees(bytes, size, g_hash_table_size(paths)) ||
           sfc_invalid(error, _("the zip file's directory does not agree with its contents"));
}

GPtrArray *sfc_unzip(const char *path, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, "standard::type,standard::size", G_FILE_QUERY_INFO_NONE, NULL, error);
    if (info == NULL)
        return NULL;
    if ((guint64)g_file_info_get_size(info) > MOST_BYTES) {
        refuse_size(error);
        return NULL;
    }
    g_autofree char *bytes = NULL;
    gsize size = 0;
    if (g_file_info_get_file_type(info) == G_FILE_TYPE_REGULAR &&
        !g_file_get_contents(path, &bytes, &size, error))
        return NULL;
    if (size == 0 || !g_str_has_prefix(bytes, "PK")) {
        g_set_error_literal(error, SFC_VERIFY_ERROR, SFC_VERIFY_ERROR_UNUSABLE, _("this is not a zip file"));
        return NULL;
    }
    g_autoptr(GPtrArray) entries = sfc_entries_new();
    return unpack((const guint8 *)bytes, size, entries, error) ? g_steal_pointer(&entries) : NULL;
}
