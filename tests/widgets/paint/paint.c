/* What is painted, what is found under a point, and the pictures and pages that are made of it. */
#include "model/edit/field.h"
#include "model/edit/sequence.h"
#include "model/layout/layout.h"
#include "tests/support/drawings.h"
#include "widgets/paint/export.h"
#include "widgets/paint/painter.h"
#include "widgets/paint/pick.h"

#include <gio/gio.h>
#include <libxml/parser.h>
#include <locale.h>

static SfcSession *open_chart(void)
{
    SfcSession *session =
        sfc_test_open_chart("Idle start Fill; Idle purge Drain; Fill full Drain; Drain empty Idle");
    sfc_edit_insert_action(session, sfc_test_uid(session, "Fill"), NULL);
    sfc_pou_read_sentences(sfc_test_pou(session), "Invariant wet at Fill : ~ empty. Assume calm : ~ purge.",
                           "test");
    return session;
}

static SfcScene *new_scene(SfcSession *session)
{
    return sfc_scene_new(sfc_test_pou(session), sfc_test_body(session));
}

static guint sentence_uid(SfcSession *session, guint index)
{
    return ((SfcObject *)sfc_test_pou(session)->sentences->pdata[index])->uid;
}

/* The pixels (guint32) of an area. */
static GBytes *paint(const SfcScene *scene, SfcLook look, SfcRect area)
{
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)area.width, (int)area.height);
    cairo_t *cr = cairo_create(image);
    sfc_set_colour(cr, look.theme->paper);
    cairo_paint(cr);
    cairo_translate(cr, -area.x, -area.y);
    sfc_scene_paint(scene, &look, area, cr);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cr);
    GBytes *pixels =
        g_bytes_new(cairo_image_surface_get_data(image), (gsize)area.width * (gsize)area.height * 4);
    cairo_surface_destroy(image);
    return pixels;
}

static gboolean has_colour(GBytes *bytes, SfcColour colour)
{
    const guint32 *pixels = g_bytes_get_data(bytes, NULL);
    for (gsize i = 0; i < g_bytes_get_size(bytes) / 4; i++)
        if ((pixels[i] & 0xffffff) == colour)
            return TRUE;
    return FALSE;
}

static gboolean looks_proved(SfcSession *session, const SfcOverlay *overlay)
{
    g_autoptr(SfcScene) scene = new_scene(session);
    gboolean green[2];
    for (int dark = 0; dark <= 1; dark++) {
        g_autoptr(GBytes) pixels =
            paint(scene, (SfcLook){sfc_theme_get(dark), overlay}, sfc_rect_grow(scene->bounds, 20));
        green[dark] = has_colour(pixels, sfc_theme_get(dark)->status[SFC_STATUS_PROVED]);
    }
    g_assert_cmpint(green[0], ==, green[1]);
    return green[0];
}

static void test_only_proofs_look_proved(void)
{
    g_autoptr(SfcSession) session = open_chart();
    guint note = sentence_uid(session, 0);
    for (SfcStatus status = 0; status <= SFC_STATUS_ASSUMED; status++) {
        g_autoptr(SfcOverlay) overlay = sfc_overlay_new();
        sfc_overlay_add_status(overlay, note, status, NULL);
        sfc_overlay_add_status(overlay, sentence_uid(session, 1), SFC_STATUS_PROVED, NULL);
        sfc_overlay_light(overlay, sfc_test_uid(session, "Fill"));
        g_assert_cmpint(looks_proved(session, overlay), ==, status == SFC_STATUS_PROVED);
        sfc_overlay_add_status(overlay, note, SFC_STATUS_PROVED, NULL);
        g_assert_cmpint(looks_proved(session, overlay), ==,
                        status == SFC_STATUS_PROVED || status == SFC_STATUS_NONE);
        sfc_overlay_outdate(overlay);
        g_assert_false(looks_proved(session, overlay));
    }

    g_autoptr(SfcOverlay) overlay = sfc_overlay_new();
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    sfc_error(diagnostics, (SfcLocation){.uid = note}, "no such name");
    sfc_overlay_add_status(overlay, note, SFC_STATUS_PROVED, NULL);
    sfc_overlay_add_diagnostics(overlay, diagnostics);
    g_assert_false(looks_proved(session, overlay));
}

static void test_statuses_differ_without_colour(void)
{
    g_autoptr(SfcSession) session = open_chart();
    g_autoptr(SfcScene) scene = new_scene(session);
    g_autoptr(GHashTable) icons =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    g_autoptr(GHashTable) words = g_hash_table_new(g_str_hash, g_str_equal);
    SfcTheme grey = *sfc_theme_get(FALSE);
    memset(grey.status, 0, sizeof grey.status);
    SfcRect note = sfc_scene_find(scene, sentence_uid(session, 0))->box;
    for (SfcStatus status = 0; status <= SFC_STATUS_ASSUMED; status++) {
        g_autoptr(SfcOverlay) overlay = sfc_overlay_new();
        sfc_overlay_add_status(overlay, sentence_uid(session, 0), status, NULL);
        SfcRect icon = {sfc_rect_right(note) - 23, note.y + 3, 18, 18};
        g_assert_true(g_hash_table_add(icons, paint(scene, (SfcLook){&grey, overlay}, icon)));
        g_assert_true(g_hash_table_add(words, (gpointer)sfc_status_word(status)));
    }
}

/* At a fifth of full size, in units of the scene. */
static void test_legible_from_afar(void)
{
    g_autoptr(SfcSession) session = open_chart();
    g_autoptr(SfcScene) scene = new_scene(session);
    g_autoptr(SfcOverlay) overlay = sfc_overlay_new();
    const SfcFigure *step = sfc_scene_find(scene, sfc_test_uid(session, "Fill"));
    SfcLook near = {sfc_theme_get(FALSE), overlay, .pixel = 1}, far = {near.theme, overlay, .pixel = 5};
    g_autoptr(GBytes) plain = paint(scene, near, step->box);
    sfc_overlay_add_status(overlay, step->uid, SFC_STATUS_REFUTED, NULL);
    g_autoptr(GBytes) marked = paint(scene, near, step->box);
    g_assert_true(g_bytes_equal(plain, marked));

    SfcPoint centre = sfc_rect_centre(step->box);
    g_autoptr(GBytes) letters = paint(scene, far, (SfcRect){centre.x - 60, centre.y - 10, 20, 20});
    g_autoptr(GBytes) badge = paint(scene, far, (SfcRect){centre.x - 170, centre.y - 30, 30, 30});
    g_assert_true(has_colour(letters, far.theme->ink) && has_colour(letters, far.theme->step));
    g_assert_true(has_colour(badge, far.theme->status[SFC_STATUS_REFUTED]));
}

static void test_picking(void)
{
    g_autoptr(SfcSession) session = open_chart();
    g_autoptr(SfcScene) scene = new_scene(session);
    SFC_EACH_FIGURE (figure, scene) {
        if (figure->kind != SFC_FIGURE_ELEMENT || figure->element->kind != SFC_ELEMENT_ACTION_BLOCK)
            g_assert_true(sfc_scene_hit(scene, sfc_rect_centre(figure->box), 6).figure == figure);
    }
    guint full = sfc_test_uid(session, "full"), fill = sfc_test_uid(session, "Fill");
    SfcHit hit =
        sfc_scene_hit(scene, sfc_rect_centre(sfc_scene_find_label(scene, full, SFC_FIELD_NONE)->box), 6);
    g_assert_true(hit.figure->uid == full && hit.label->field == SFC_FIELD_CONDITION);
    g_assert_null(sfc_scene_hit(scene, (SfcPoint){scene->bounds.x - 10, scene->bounds.y}, 6).figure);

    const SfcFigure *step = sfc_scene_find(scene, fill);
    g_assert_cmpint(sfc_scene_neighbour(scene, step, (SfcPoint){1, 0})->kind, ==, SFC_FIGURE_ROW);
    g_assert_cmpint(sfc_scene_neighbour(scene, step, (SfcPoint){-1, 0})->kind, ==, SFC_FIGURE_NOTE);
    g_autoptr(GArray) found = sfc_scene_search(scene, "EMPTY");
    const guint expected[] = {sentence_uid(session, 0), sfc_test_uid(session, "empty")};
    g_assert_cmpmem(found->data, found->len * sizeof(guint), expected, sizeof expected);
}

static void test_preview_is_what_a_move_gives(void)
{
    g_autoptr(SfcSession) session = open_chart();
    sfc_layout_body(sfc_test_body(session));
    g_ptr_array_set_size(sfc_test_pou(session)->sentences, 0);
    g_autoptr(GHashTable) uids = g_hash_table_new(NULL, NULL);
    g_hash_table_add(uids, GUINT_TO_POINTER(sfc_test_uid(session, "Fill")));
    g_hash_table_add(uids, GUINT_TO_POINTER(sfc_test_uid(session, "purge")));
    g_autoptr(SfcScene) preview = new_scene(session);
    g_autoptr(SfcGraph) graph = sfc_graph_new(sfc_test_body(session));
    sfc_scene_move(preview, uids, (SfcPoint){60, 10});
    sfc_layout_move(graph, uids, (SfcPoint){60, 10});

    g_autoptr(SfcScene) result = new_scene(session);
    g_autoptr(GBytes) shown = paint(preview, (SfcLook){sfc_theme_get(FALSE)}, result->bounds);
    g_autoptr(GBytes) made = paint(result, (SfcLook){sfc_theme_get(FALSE)}, result->bounds);
    g_assert_true(g_bytes_equal(shown, made));
}

static void test_pictures(void)
{
    static const char *const starts[] = {"<?xml", "\x89PNG", "%PDF"};
    g_autoptr(SfcSession) session = open_chart();
    sfc_field_set(session, sfc_test_uid(session, "full"), SFC_FIELD_CONDITION, "<b>&amp; ]]> (* Пуск 搅拌 *)",
                  NULL);
    SfcProject *before = sfc_project_copy(sfc_session_get_project(session));
    for (SfcPictureFormat format = 0; format < G_N_ELEMENTS(starts); format++) {
        g_autoptr(GBytes) bytes = sfc_picture_render(sfc_test_pou(session), NULL, NULL, format, NULL);
        g_assert_cmpmem(g_bytes_get_data(bytes, NULL), strlen(starts[format]), starts[format],
                        strlen(starts[format]));
        if (format != SFC_PICTURE_SVG)
            continue;
        xmlDoc *document =
            xmlReadMemory(g_bytes_get_data(bytes, NULL), (int)g_bytes_get_size(bytes), NULL, NULL, 0);
        g_assert_nonnull(document);
        xmlFreeDoc(document);
    }
    g_assert_true(sfc_object_equal(before, sfc_session_get_project(session)));

    g_autoptr(GError) error = NULL;
    g_assert_null(sfc_picture_render(sfc_project_add_pou(before, "code", SFC_POU_PROGRAM, SFC_LANGUAGE_ST),
                                     NULL, NULL, SFC_PICTURE_PNG, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT);
    sfc_project_free(before);
}

/* Cairo numbers its surfaces as it goes, and dates a PDF. */
static GBytes *render_steadily(SfcSession *session, SfcPictureFormat format)
{
    g_autoptr(GBytes) bytes = sfc_picture_render(sfc_test_pou(session), NULL, NULL, format, NULL);
    gsize size;
    char *data = g_bytes_unref_to_data(g_steal_pointer(&bytes), &size);
    g_autoptr(GRegex) unsteady = g_regex_new("surface\\d+|/CreationDate \\(.*\\)", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = (int)size, end = start;
    if (g_regex_match_full(unsteady, data, (gssize)size, 0, 0, &match, NULL))
        g_match_info_fetch_pos(match, 0, &start, &end);
    g_autoptr(GByteArray) rest = g_byte_array_new_take((guint8 *)data, size);
    g_byte_array_remove_range(rest, start, end - start);
    return g_byte_array_free_to_bytes(g_steal_pointer(&rest));
}

static void test_decimal_comma(void)
{
    g_autoptr(SfcSession) session = open_chart();
    for (SfcPictureFormat format = SFC_PICTURE_SVG; format <= SFC_PICTURE_PDF; format++) {
        g_autoptr(GBytes) plain = render_steadily(session, format);
        g_assert_nonnull(setlocale(LC_NUMERIC, "de_DE.UTF-8"));
        g_autoptr(GBytes) german = render_steadily(session, format);
        setlocale(LC_NUMERIC, "C");
        g_assert_true(g_bytes_equal(plain, german));
    }
}

/* Another program may have sized a box for a smaller font. */
static void test_cut_text_is_known(void)
{
    g_auto(SfcLabel) shrunk = {g_strdup("ready AND armed"), {0, 0, 80, 15}};
    g_auto(SfcLabel) clipped = {g_strdup("ready AND armed"), {0, 0, 40, 15}};
    g_assert_false(sfc_label_is_cut(&shrunk));
    g_assert_true(sfc_label_is_cut(&clipped));
}

/* How many pages show a lit step's token. */
static guint count_pages_with(const SfcPages *pages, guint step)
{
    g_autoptr(SfcOverlay) overlay = sfc_overlay_new();
    sfc_overlay_light(overlay, step);
    guint count = 0;
    for (guint i = 0; i < sfc_pages_count(pages); i++) {
        cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 200, 300);
        cairo_t *cr = cairo_create(image);
        sfc_pages_paint(pages, i, overlay, cr);
        g_autoptr(GBytes) pixels = g_bytes_new(cairo_image_surface_get_data(image), 200 * 300 * 4);
        count += has_colour(pixels, sfc_theme_get(FALSE)->lit);
        cairo_destroy(cr);
        cairo_surface_destroy(image);
    }
    return count;
}

static void test_each_step_is_on_one_page(void)
{
    g_autoptr(GString) chart = g_string_new("S0 go S1");
    for (int i = 1; i < 30; i++)
        g_string_append_printf(chart, "; S%d go S%d", i < 8 ? 0 : i, i + 1);
    g_autoptr(SfcSession) session = sfc_test_open_chart(chart->str);
    g_autoptr(SfcPages) pages = sfc_pages_new(sfc_test_pou(session), sfc_test_body(session), 200, 300);
    g_assert_cmpuint(sfc_pages_count(pages), >, 4);
    SFC_EACH (SfcElement, element, sfc_test_body(session)->elements)
        if (element->kind == SFC_ELEMENT_STEP)
            g_assert_cmpuint(count_pages_with(pages, element->base.uid), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/paint/only-proofs-look-proved", test_only_proofs_look_proved);
    g_test_add_func("/paint/statuses-differ-without-colour", test_statuses_differ_without_colour);
    g_test_add_func("/paint/legible-from-afar", test_legible_from_afar);
    g_test_add_func("/paint/picking", test_picking);
    g_test_add_func("/paint/preview-is-what-a-move-gives", test_preview_is_what_a_move_gives);
    g_test_add_func("/paint/pictures", test_pictures);
    g_test_add_func("/paint/decimal-comma", test_decimal_comma);
    g_test_add_func("/paint/cut-text-is-known", test_cut_text_is_known);
    g_test_add_func("/paint/each-step-is-on-one-page", test_each_step_is_on_one_page);
    return g_test_run();
}
