#include "coqgen/represent/represent.h"

#include "coqgen/represent/files.h"

GString *sfc_coq_begin(SfcCoqFileWriter *file, guint uid)
{
    if (file->by_uid != NULL) {
        if (!g_hash_table_contains(file->by_uid, GUINT_TO_POINTER(uid)))
            g_hash_table_insert(file->by_uid, GUINT_TO_POINTER(uid), g_string_new(NULL));
        return file->writer.out = g_hash_table_lookup(file->by_uid, GUINT_TO_POINTER(uid));
    }
    gboolean is_wanted = file->only == 0 || file->only == uid;
    return file->writer.out = is_wanted ? file->wanted : g_string_truncate(file->unwanted, 0);
}

static char *represent(const SfcProgram *program, gboolean chart, gboolean properties, guint only)
{
    g_autoptr(SfcCoqNames) names = sfc_coq_names_new(program);
    g_autoptr(GHashTable) undefined = g_hash_table_new(NULL, NULL);
    g_autoptr(GString) unwanted = g_string_new(NULL);
    SfcCoqFileWriter file = {{program, names, NULL, undefined}, g_string_new(NULL), unwanted, only};
    if (chart)
        sfc_coq_write_chart_file(&file);
    if (properties)
        sfc_coq_write_properties_file(&file);
    return g_string_free(file.wanted, FALSE);
}

char *sfc_represent_chart(const SfcProgram *program)
{
    return represent(program, TRUE, FALSE, 0);
}

char *sfc_represent_properties(const SfcProgram *program)
{
    return represent(program, FALSE, TRUE, 0);
}

char *sfc_represent_element(const SfcProgram *program, guint uid)
{
    return uid == 0 ? g_strdup("") : g_strstrip(represent(program, TRUE, TRUE, uid));
}

static void free_string(gpointer string)
{
    g_string_free(string, TRUE);
}

GHashTable *sfc_represent_chart_by_element(const SfcProgram *program)
{
    g_autoptr(SfcCoqNames) names = sfc_coq_names_new(program);
    g_autoptr(GHashTable) undefined = g_hash_table_new(NULL, NULL);
    SfcCoqFileWriter file = {{program, names, NULL, undefined},
                             .by_uid = g_hash_table_new_full(NULL, NULL, NULL, free_string)};
    sfc_coq_write_chart_file(&file);
    return file.by_uid;
}

char *sfc_represent_runs_exist(SfcProfile profile)
{
    return g_strdup_printf("exists s, Sfcert.Spec.Program.reachable %s s",
                           sfc_runtime(profile)->has_moves
                               ? "(Sfcert.Spec.CertPlc.setting Certificate.Chart.chart)"
                               : "Certificate.Chart.chart");
}
