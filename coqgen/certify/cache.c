#include "coqgen/certify/cache.h"

#include "coqgen/coq/library.h"
#include "coqgen/represent/files.h"
#include "coqgen/represent/represent.h"
#include "model/base/each.h"
#include "model/base/phrase.h"

#include <errno.h>

#define GROUP "Result"

struct SfcCache {
    char *folder;
    SfcProgram *program;
    SfcCoqNames *names;
    GChecksum *shared; /* of all but the statement */
};

/* With its final zero, so that no two lists of texts give the same bytes. */
static void digest(GChecksum *checksum, const char *text)
{
    g_checksum_update(checksum, (const guchar *)text, (gssize)strlen(text) + 1);
}

SfcCache *sfc_cache_open(const char *folder, SfcProgram *program, GError **error)
{
    if (g_mkdir_with_parents(folder, 0700) != 0) {
        int number = errno;
        sfc_set_phrase_error(error, G_IO_ERROR, g_io_error_from_errno(number),
                             N_("cannot make the folder %s: %s"), folder, sfc_errno_phrase(number));
        return NULL;
    }
    g_autoptr(SfcCache) cache = g_new(SfcCache, 1);
    *cache = (SfcCache){g_strdup(folder), sfc_program_ref(program), sfc_coq_names_new(program),
                        g_checksum_new(G_CHECKSUM_SHA256)};
    g_autofree char *chart = sfc_represent_chart(program);
    digest(cache->shared, SFC_VERSION);
    digest(cache->shared, chart);
    return sfc_library_digest(cache->shared, error) ? g_steal_pointer(&cache) : NULL;
}

void sfc_cache_free(SfcCache *cache)
{
    g_checksum_free(cache->shared);
    sfc_coq_names_free(cache->names);
    sfc_program_unref(cache->program);
    g_free(cache->folder);
    g_free(cache);
}

static char *path_of(const SfcCache *cache, const SfcProperty *property)
{
    g_autoptr(GString) statement = g_string_new(NULL);
    sfc_coq_write_sentence(&(SfcCoqFileWriter){{cache->program, cache->names}, statement}, property);
    g_autoptr(GChecksum) checksum = g_checksum_copy(cache->shared);
    digest(checksum, statement->str);
    return g_build_filename(cache->folder, g_checksum_get_string(checksum), NULL);
}

/* A file is the sum of its entry, a line end, and the entry: damage then reads as no entry. */
static GKeyFile *read_entry(const char *path)
{
    g_autofree char *text = NULL;
    char *body = g_file_get_contents(path, &text, NULL, NULL) ? strchr(text, '\n') : NULL;
    if (body == NULL)
        return NULL;
    *body++ = '\0';
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, body, -1);
    g_autoptr(GKeyFile) entry = g_key_file_new();
    return g_str_equal(text, sum) && g_key_file_load_from_data(entry, body, -1, 0, NULL)
               ? g_steal_pointer(&entry)
               : NULL;
}

/* Each value as eight bytes, scan after scan. */
static char *encode_run(const SfcRun *run)
{
    g_autoptr(GArray) values = g_array_new(FALSE, FALSE, sizeof(guint64));
    for (guint scan = 0; scan < run->length; scan++)
        for (guint column = 0; column < run->columns->len; column++) {
            guint64 value = GUINT64_TO_LE((guint64)sfc_run_get(run, scan, column));
            g_array_append_val(values, value);
        }
    return g_base64_encode((const guchar *)values->data, values->len * sizeof(guint64));
}

static SfcRun *decode_run(SfcProgram *program, const char *text)
{
    gsize size;
    g_autofree guint64 *values = (guint64 *)g_base64_decode(text, &size);
    SfcRun *run = sfc_run_new(program);
    for (gsize i = 0; i < size / sizeof(guint64); i++) {
        if (i % run->columns->len == 0)
            sfc_run_add_scan(run);
        sfc_run_set(run, run->length - 1, i % run->columns->len, GUINT64_FROM_LE(values[i]));
    }
    return run;
}

gboolean sfc_cache_recall(const SfcCache *cache, SfcResult *result)
{
    g_autofree char *path = path_of(cache, result->property);
    g_autoptr(GKeyFile) entry = read_entry(path);
    if (entry == NULL)
        return FALSE;
    g_autofree char *values = g_key_file_get_string(entry, GROUP, "values", NULL);
    g_autoptr(SfcRun) run = values ? decode_run(cache->program, values) : NULL;
    g_autofree char *verdict = g_key_file_get_string(entry, GROUP, "verdict", NULL);
    SfcVerdict expected =
        sfc_evidence_proves(result->property, run != NULL) ? SFC_VERDICT_PROVED : SFC_VERDICT_REFUTED;
    if (g_strcmp0(verdict, sfc_verdict_name(expected)) != 0)
        return FALSE;

    result->verdict = expected;
    result->certified = result->reused = TRUE;
    result->run = g_steal_pointer(&run);
    g_autofree char **facts = g_key_file_get_string_list(entry, GROUP, "facts", NULL, NULL);
    for (char **fact = facts; facts != NULL && *fact != NULL; fact++)
        g_ptr_array_add(result->facts, *fact);
    return TRUE;
}

gboolean sfc_cache_keep(const SfcCache *cache, const SfcResult *result, GError **error)
{
    if (!result->certified || result->reused)
        return TRUE;
    g_autoptr(GKeyFile) entry = g_key_file_new();
    g_key_file_set_string(entry, GROUP, "verdict", sfc_verdict_name(result->verdict));
    g_key_file_set_string_list(entry, GROUP, "facts", (const char *const *)result->facts->pdata,
                               result->facts->len);
    g_autofree char *values = result->run ? encode_run(result->run) : NULL;
    if (values != NULL)
        g_key_file_set_string(entry, GROUP, "values", values);

    g_autofree char *body = g_key_file_to_data(entry, NULL, NULL);
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, body, -1);
    g_autofree char *text = g_strjoin("\n", sum, body, NULL);
    g_autofree char *path = path_of(cache, result->property);
    return g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600, error);
}
