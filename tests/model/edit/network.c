/* Each block of the palette, once its boxes are filled in and declared, makes a program that saves and
 * elaborates. */
#include "model/edit/network.h"
#include "model/edit/field.h"
#include "model/edit/outline.h"
#include "model/edit/placement.h"
#include "model/edit/undeclared.h"
#include "model/elaborate/elaborate.h"
#include "model/write/plcopen/project.h"
#include "tests/support/documents.h"

static void try_block(SfcLanguage language, const char *type, gboolean is_exact)
{
    g_autoptr(SfcSession) session =
        sfc_session_new(sfc_test_read("FUNCTION_BLOCK Own VAR_INPUT on : BOOL; END_VAR VAR_IN_OUT io : BOOL; "
                                      "END_VAR io := on; END_FUNCTION_BLOCK"));
    guint uid = sfc_edit_add_pou(session, "p", SFC_POU_PROGRAM, language);
    const SfcPou *pou = sfc_session_find(session, uid, SFC_OBJECT_POU);
    g_assert_cmpuint(sfc_edit_insert_block(session, pou->body->base.uid, type, NULL), !=, 0);
    SFC_EACH (SfcElement, element, pou->body->elements) {
        g_autofree char *name = g_strdup_printf("v%u", element_index);
        if (element->kind != SFC_ELEMENT_BLOCK && element->kind != SFC_ELEMENT_LEFT_RAIL)
            g_assert_true(sfc_field_set(session, element->base.uid, SFC_FIELD_EXPRESSION, name, NULL));
    }
    g_autoptr(GPtrArray) missing = sfc_list_undeclared(sfc_session_get_project(session), pou);
    SFC_EACH (SfcDeclaration, variable, missing)
        sfc_edit_add_variable(session, uid, variable->name, SFC_SECTION_LOCAL, variable->type.text);

    g_autofree char *xml = sfc_test_bytes_to_string(sfc_project_write_xml(sfc_session_get_project(session)));
    g_autoptr(SfcProject) saved = sfc_test_read(xml);
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autoptr(SfcProgram) program =
        sfc_elaborate(saved, sfc_project_find_pou(saved, "p"), (SfcElaborateOptions){0}, diagnostics);
    if (!program)
        g_error("%s: %s", type, ((SfcDiagnostic *)diagnostics->items->pdata[0])->message);
    if (program->abstractions->len && is_exact)
        g_error("%s: %s", type, ((SfcAbstraction *)program->abstractions->pdata[0])->description);
}

/* Arithmetic leaves open what a zero divisor gives, and what it gives while EN is off. */
static void test_palette(gconstpointer language)
{
    for (const SfcPaletteBlock *block = sfc_palette_blocks; block->name; block++)
        try_block(GPOINTER_TO_INT(language), block->name, block->group != SFC_GROUP_ARITHMETIC);
    try_block(GPOINTER_TO_INT(language), "Own", TRUE);
}

static void test_arranged_by_hand(void)
{
    g_autoptr(SfcSession) session = sfc_session_new(sfc_project_new("plant"));
    const SfcPou *pou = sfc_session_find(
        session, sfc_edit_add_pou(session, "p", SFC_POU_PROGRAM, SFC_LANGUAGE_LD), SFC_OBJECT_POU);
    guint body = pou->body->base.uid;
    guint upper = sfc_edit_insert_in_network(session, body, SFC_NETWORK_NEW, NULL);
    guint lower = sfc_edit_insert_in_network(session, body, SFC_NETWORK_NEW, NULL);
    g_autoptr(GArray) moved = g_array_append_val(g_array_new(FALSE, FALSE, sizeof(guint)), lower);
    g_assert_true(sfc_edit_move(session, body, moved, (SfcPoint){10, 0}, NULL));
    SfcPoint chosen = sfc_body_find(pou->body, lower)->position;

    const SfcElement *beside =
        sfc_body_find(pou->body, sfc_edit_insert_in_network(session, upper, SFC_NETWORK_PARALLEL, NULL));
    const SfcElement *last =
        sfc_body_find(pou->body, sfc_edit_insert_in_network(session, body, SFC_NETWORK_NEW, NULL));
    const SfcElement *kept = sfc_body_find(pou->body, lower);
    g_assert_cmpfloat(beside->position.x, ==, sfc_body_find(pou->body, upper)->position.x);
    g_assert_cmpfloat(kept->position.x, ==, chosen.x);
    g_assert_cmpfloat(kept->position.y, >, beside->position.y + beside->height);
    g_assert_cmpfloat(last->position.y, >, kept->position.y + kept->height);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/network/palette-in-fbd", GINT_TO_POINTER(SFC_LANGUAGE_FBD), test_palette);
    g_test_add_data_func("/network/palette-in-ladder", GINT_TO_POINTER(SFC_LANGUAGE_LD), test_palette);
    g_test_add_func("/network/arranged-by-hand", test_arranged_by_hand);
    return g_test_run();
}
