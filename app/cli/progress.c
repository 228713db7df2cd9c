#include "app/cli/progress.h"

#include "app/cli/print.h"

#include <glib/gi18n.h>
#include <unistd.h>

#define CLEAR_LINE "\r\033[K"

typedef struct {
    const SfcProgram *program;
    GHashTable *decided, *certified; /* SfcProperty */
} Progress;

static void show(const Progress *progress)
{
    g_autofree char *line =
        g_strdup_printf(_("%s: %u of %u decided, %u checked by Coq"),
                        sfc_profile_name(progress->program->profile), g_hash_table_size(progress->decided),
                        progress->program->properties->len, g_hash_table_size(progress->certified));
    fputs(CLEAR_LINE, stderr);
    sfc_cli_print(stderr, line);
}

static void on_progress(const SfcResult *result, gpointer data)
{
    Progress *progress = data;
    if (result->verdict == SFC_VERDICT_UNKNOWN)
        g_hash_table_remove(progress->decided, result->property);
    else
        g_hash_table_add(progress->decided, (gpointer)result->property);
    if (result->certified)
        g_hash_table_add(progress->certified, (gpointer)result->property);
    show(progress);
}

SfcReport *sfc_cli_check_with_progress(SfcProgram *program, SfcCheckOptions options, GError **error)
{
    if (!isatty(STDERR_FILENO) || g_strcmp0(g_getenv("TERM"), "dumb") == 0)
        return sfc_check(program, &options, error);
    g_autoptr(GHashTable) decided = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) certified = g_hash_table_new(NULL, NULL);
    Progress progress = {program, decided, certified};
    options.progress = on_progress;
    options.data = &progress;
    show(&progress);
    SfcReport *report = sfc_check(program, &options, error);
    fputs(CLEAR_LINE, stderr);
    return report;
}
