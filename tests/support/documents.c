#include "tests/support/documents.h"

#include <libxml/xmlschemas.h>

SfcProject *sfc_test_read(const char *text)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    SfcProject *project = sfc_project_read(bytes, "test", diagnostics);
    g_autofree char *messages = sfc_diagnostics_to_string(diagnostics);
    g_assert_cmpstr(messages, ==, "");
    return project;
}

char *sfc_test_dup_source(const char *path)
{
    char *text = NULL;
    g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, path, NULL), &text, NULL, NULL));
    return text;
}

char *sfc_test_replace(const char *text, const char *from, const char *to)
{
    GString *changed = g_string_new(text);
    guint count = g_string_replace(changed, from, to, 0);
    if (count != 1)
        g_error("“%s” occurs %u times", from, count);
    return g_string_free(changed, FALSE);
}

char *sfc_test_bytes_to_string(GBytes *bytes)
{
    g_assert_nonnull(bytes);
    char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_bytes_unref(bytes);
    return text;
}

static void note_unsupported(SfcObject *object, SfcObject *owner, gpointer diagnostics)
{
    if (object->type == SFC_OBJECT_UNSUPPORTED)
        sfc_error(diagnostics, object->at, "%s", ((SfcUnsupported *)object)->message);
}

char *sfc_test_list_faults(const SfcProject *project)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    sfc_object_walk(project, note_unsupported, diagnostics);
    gboolean readable = diagnostics->errors == 0;
    SFC_EACH (const SfcPou, pou, project->pous) {
        g_autoptr(GPtrArray) charts = sfc_pou_list_charts(pou);
        SFC_EACH (const SfcBody, chart, charts)
            sfc_net_free(sfc_net_new(chart, readable ? diagnostics : NULL));
    }
    GString *list = g_string_new(NULL);
    SFC_EACH (const SfcDiagnostic, fault, diagnostics->items)
        g_string_append_printf(list, "%s%u:%u: %s", fault_index > 0 ? "\n" : "", fault->at.line,
                               fault->at.column, fault->message);
    return g_string_free(list, FALSE);
}

char *sfc_test_describe_chart(const SfcProject *project, SfcProfile profile)
{
    const SfcPou *pou = sfc_project_main_pou(project);
    g_autoptr(SfcNet) net = sfc_net_new(pou->body, NULL);
    sfc_net_arrange(net, pou, sfc_runtime(profile)->chart_order);
    GString *text = g_string_new(NULL);
    SFC_EACH (const SfcNetStep, step, net->steps)
        g_string_append_printf(text, "%s ", step->element->name);
    g_string_append(text, "|");
    SFC_EACH (const SfcNetTransition, transition, net->transitions) {
        g_autofree char *name = sfc_net_transition_describe(transition);
        g_string_append_printf(text, "%s %s", transition_index > 0 ? ";" : "", name);
    }
    g_string_append(text, " |");
    SFC_EACH (const SfcNetAction, action, net->actions)
        g_string_append_printf(text, " %s", action->named ? action->named->name : "(inline)");
    return g_string_free(text, FALSE);
}

char *sfc_test_find_shared(const char *path)
{
    g_autofree char *found = g_test_build_filename(G_TEST_DIST, "..", "shared", path, NULL);
    if (g_file_test(found, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&found);
    g_test_skip("the public files and the schema are not here");
    return NULL;
}

GPtrArray *sfc_test_list_programs(const char *folder)
{
    g_autofree char *root = g_str_has_prefix(folder, "tests/")
                                ? g_test_build_filename(G_TEST_DIST, folder, NULL)
                                : sfc_test_find_shared(folder);
    g_autoptr(GDir) files = root ? g_dir_open(root, 0, NULL) : NULL;
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; files && (name = g_dir_read_name(files));)
        if (sfc_format_for_new_file(name))
            g_ptr_array_add(paths, g_build_filename(root, name, NULL));
    g_assert_true(!root || paths->len > 0);
    return paths;
}

void sfc_test_assert_valid(const char *xml, const char *schema_path)
{
    xmlSchemaParserCtxt *parser = xmlSchemaNewParserCtxt(schema_path);
    xmlSchema *schema = xmlSchemaParse(parser);
    xmlSchemaValidCtxt *validator = xmlSchemaNewValidCtxt(schema);
    xmlDoc *document = xmlReadMemory(xml, strlen(xml), "saved.xml", NULL, XML_PARSE_NONET);
    g_assert_cmpint(xmlSchemaValidateDoc(validator, document), ==, 0);
    xmlFreeDoc(document);
    xmlSchemaFreeValidCtxt(validator);
    xmlSchemaFree(schema);
    xmlSchemaFreeParserCtxt(parser);
}
