#include "tests/gui/chart.h"

#include "model/format/load.h"
#include "model/layout/layout.h"
#include "model/syntax/sentence.h"
#include "model/write/save.h"

enum { BADGE_ROOM = 22 }; /* on the left of an element */

/* It names no profile, so a final scan must not move the level, or proofs would warn that they depend on the
 * PLC. */
static const char tank[] = "PROGRAM tank\n"
                           "VAR_INPUT start : BOOL; END_VAR\n"
                           "VAR level : INT; inlet : BOOL; outlet : BOOL; END_VAR\n"
                           "INITIAL_STEP Idle: END_STEP\n"
                           "TRANSITION FROM Idle TO Fill := start; END_TRANSITION\n"
                           "STEP Fill: inlet(N); rise(N); END_STEP\n"
                           "TRANSITION FROM Fill TO Drain := level >= 3; END_TRANSITION\n"
                           "STEP Drain: outlet(N); fall(N); END_STEP\n"
                           "TRANSITION FROM Drain TO Idle := level <= 0; END_TRANSITION\n"
                           "ACTION rise: IF Fill.X THEN level := level + 1; END_IF; END_ACTION\n"
                           "ACTION fall: IF Drain.X THEN level := level - 1; END_IF; END_ACTION\n"
                           "END_PROGRAM\n";

char *chart_write_tank(const char *properties)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    g_autoptr(GBytes) text = g_bytes_new_static(tank, strlen(tank));
    g_autoptr(SfcProject) project = sfc_project_read(text, "tank.st", diagnostics);
    sfc_pou_read_sentences(sfc_project_main_pou(project), properties, "tank.props");
    sfc_layout_project(project);
    char *path = stage_path("tank.xml");
    g_assert_true(
        sfc_project_save(project, path, sfc_format_for_new_file(path), SFC_PROFILE_IEC, diagnostics));
    return path;
}

SfcWindow *chart_open_tank(const char *properties)
{
    g_autofree char *path = chart_write_tank(properties);
    return stage_open(path, NULL);
}

SfcSession *chart_session(SfcWindow *window)
{
    return sfc_checker_get_session(sfc_workspace_get_checker(sfc_window_get_workspace(window)));
}

const SfcPou *chart_pou(SfcWindow *window)
{
    return sfc_checker_get_pou(sfc_workspace_get_checker(sfc_window_get_workspace(window)));
}

guint chart_find(SfcWindow *window, const char *text)
{
    SFC_EACH (SfcElement, element, chart_pou(window)->body->elements) {
        SFC_EACH (SfcActionUse, use, element->actions)
            if (use->body && g_str_equal(use->body->code.text, text))
                return use->base.uid;
        if (element->kind == SFC_ELEMENT_STEP && g_str_equal(element->name, text))
            return element->base.uid;
        if (element->kind == SFC_ELEMENT_TRANSITION &&
            g_str_equal(*element->text.coq ? element->text.coq : element->text.text, text))
            return element->base.uid;
    }
    SFC_EACH (SfcSentence, sentence, chart_pou(window)->sentences) {
        g_autoptr(SfcSentenceHead) head = sfc_sentence_head_new(sentence->text.text);
        if (g_str_equal(head->name, text))
            return sentence->base.uid;
    }
    return 0;
}

static SfcCanvas *locate(SfcWindow *window, const char *text, SfcEditField field, GdkRectangle *where)
{
    SfcCanvas *canvas = sfc_workspace_get_canvas(sfc_window_get_workspace(window));
    guint uid = chart_find(window, text);
    if (!uid)
        g_error("“%s” is not in the chart", text);
    user_settle();
    sfc_canvas_reveal(canvas, uid);
    user_settle();
    g_assert_true(sfc_canvas_locate(canvas, uid, field, where));
    return canvas;
}

void chart_click(SfcWindow *window, const char *text, SfcEditField field, guint clicks)
{
    GdkRectangle where;
    SfcCanvas *canvas = locate(window, text, field, &where);
    user_click_at(GTK_WIDGET(canvas), where.x + where.width / 2.0, where.y + where.height / 2.0, clicks);
}

static gboolean has_hue(guint32 pixel, ChartHue hue)
{
    int red = (pixel >> 16) & 0xff, green = (pixel >> 8) & 0xff, blue = pixel & 0xff;
    if (hue == CHART_AMBER)
        return red > green + 40 && green > blue + 70;
    return hue == CHART_GREEN ? green > red + 50 && green > blue + 20
                              : red > green + 90 && red > blue + 90 && green < 90;
}

gboolean chart_shows(SfcWindow *window, const char *text, ChartHue hue)
{
    GdkRectangle where;
    GtkWidget *canvas = GTK_WIDGET(locate(window, text, SFC_FIELD_NONE, &where));
    where.x -= BADGE_ROOM;
    where.width += BADGE_ROOM;
    GtkSnapshot *snapshot = gtk_snapshot_new();
    GTK_WIDGET_GET_CLASS(canvas)->snapshot(canvas, snapshot);
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, where.width, where.height);
    cairo_t *cr = cairo_create(image);
    cairo_translate(cr, -where.x, -where.y);
    gsk_render_node_draw(node, cr);
    cairo_destroy(cr);

    /* Enough for an icon, and too many for the coloured fringes of text. */
    int count = 0;
    const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(image);
    for (int i = 0; i < where.width * where.height; i++)
        count += has_hue(pixels[i], hue);
    cairo_surface_destroy(image);
    return count > 40;
}

void chart_await(const char *property, const char *word)
{
    g_autofree char *name = g_strdup_printf("%s: %s", property, word);
    for (gint64 since = g_get_monotonic_time(); !user_find(name);)
        user_be_patient(since, name);
}

void chart_declare(const char *name)
{
    g_autofree char *offer = g_strdup_printf("Declare %s as", name);
    WAIT_UNTIL(user_find(offer));
    user_click_widget(gtk_widget_get_next_sibling(user_find(offer)));
}

void chart_export(void)
{
    g_autofree char *path = stage_path("proof.zip");
    user_press("ctrl+e");
    user_choose_file(path);
}
