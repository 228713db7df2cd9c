/* The canvas's own gestures and keys. */
#include "model/layout/geometry.h"
#include "tests/gui/chart.h"
#include "tests/support/drawings.h"

#define TANK "Drain level <= 0>Idle; Fill level >= 3>Drain; Idle* start>Fill"

static SfcWindow *window;

static SfcCanvas *canvas(void)
{
    return sfc_workspace_get_canvas(sfc_window_get_workspace(window));
}

static void open_tank(void)
{
    window = chart_open_tank("");
    chart_click(window, "Idle", SFC_FIELD_NONE, 1);
}

static SfcElement *element(const char *name)
{
    return sfc_test_element(chart_session(window), name);
}

/* A point of the widget, from the middle of an element. */
static SfcPoint near(const char *name, double dx, double dy)
{
    GdkRectangle box;
    g_assert_true(sfc_canvas_locate(canvas(), element(name)->base.uid, SFC_FIELD_NONE, &box));
    return (SfcPoint){box.x + box.width / 2.0 + dx, box.y + box.height / 2.0 + dy};
}

static void point_at(SfcPoint point, const char *then)
{
    user_point_at(GTK_WIDGET(canvas()), point.x, point.y, then);
}

static void drag(SfcPoint from, SfcPoint to)
{
    point_at(from, "mousedown 1");
    point_at(to, "");
    point_at(to, "mouseup 1");
}

static void assert_flow(const char *expected)
{
    sfc_test_assert_flow(chart_session(window), expected);
}

static void assert_announces(const char *name)
{
    gtk_test_accessible_assert_property(canvas(), GTK_ACCESSIBLE_PROPERTY_LABEL, name);
}

static void test_move(void)
{
    open_tank();
    double axis = sfc_element_axis(element("Fill")), y = element("Fill")->position.y;
    drag(near("Fill", 0, 0), near("Fill", 123, 2));
    g_assert_cmpfloat(sfc_element_axis(element("Fill")), ==, axis + 120);
    g_assert_cmpfloat(element("Fill")->position.y, ==, y);
    g_assert_cmpuint(sfc_test_assert_clear(chart_pou(window)->body), ==, 0);

    SfcPoint place = near("Fill", 0, 0);
    point_at(place, "mousedown 1");
    point_at(near("Fill", 60, 0), "");
    g_assert_cmpfloat(near("Fill", 0, 0).x, ==, place.x + 60);
    user_press("Escape");
    point_at(place, "mouseup 1");
    g_assert_cmpfloat(near("Fill", 0, 0).x, ==, place.x);

    drag(place, near("Fill", -114, 0));
    g_assert_cmpfloat(sfc_element_axis(element("Fill")), ==, axis);
    user_press("ctrl+Right");
    g_assert_cmpfloat(sfc_element_axis(element("Fill")), ==, axis + 10);
    user_press("ctrl+z ctrl+z ctrl+z");
    g_assert_false(sfc_session_is_modified(chart_session(window)));
}

static void test_place_and_link(void)
{
    open_tank();
    user_press("2");
    point_at(near("Drain", 280, 0), "click 1");
    user_press("Return");
    drag(near("Idle", 0, 25), near("Step1", 0, 0));
    assert_flow(TANK " TRUE>Step1; Step1");

    chart_click(window, "TRUE", SFC_FIELD_NONE, 1);
    user_press("k");
    assert_announces("Link: Transition TRUE → Step Step1");
    drag(near("Step1", 0, -15), near("Drain", 0, 0));
    assert_flow(TANK " TRUE>Drain; Step1");

    chart_click(window, "Step1", SFC_FIELD_NONE, 1);
    user_press("l Home l");
    assert_flow(TANK " TRUE>Drain; Step1 TRUE>Idle");
}

static void test_band_and_clipboard(void)
{
    open_tank();
    drag(near("Fill", -90, -20), near("level >= 3", 0, 8));
    g_assert_cmpuint(sfc_canvas_get_selection(canvas())->len, ==, 2);
    user_press("ctrl+x");
    assert_flow("Drain level <= 0>Idle; Idle* start>Drain");

    g_autofree char *text = sfc_test_dup_chart_text("A p B; B q A");
    g_autofree char *path = stage_write("other.st", text);
    window = stage_open(path, NULL);
    chart_click(window, "p", SFC_FIELD_NONE, 1);
    user_press("ctrl+v");
    WAIT_UNTIL(sfc_session_is_modified(chart_session(window)));
    assert_flow("A* p>Fill; B q>A; Fill level >= 3>B");
    g_assert_nonnull(sfc_routines_find(chart_pou(window)->actions, "rise"));
    g_assert_nonnull(sfc_declarations_find(chart_pou(window)->variables, "level"));
}

static void test_keyboard(void)
{
    open_tank();
    assert_announces("Initial step Idle");
    user_press("Down");
    assert_announces("Transition start, from Idle to Fill");
    user_press("Down Right Down");
    assert_announces("Action rise, N");
    user_press("Left shift+Down");
    assert_announces("Transition level >= 3, from Fill to Drain (2 selected)");

    user_press("Home j ctrl+shift+Left");
    assert_flow("Drain level <= 0>Idle; Fill level >= 3>Drain; Idle* TRUE>Idle start>Fill");
    user_press("Delete");
    assert_flow(TANK);
    user_press("ctrl+a Delete");
    assert_flow("");
    user_press("s Return");
    assert_flow("Init* TRUE>Init");
}

static void test_view(void)
{
    open_tank();
    SfcPoint place = near("Fill", 0, 0);
    point_at(place, "keydown ctrl click 4 click 4 keyup ctrl");
    g_assert_cmpfloat(sfc_canvas_get_zoom(canvas()), >, 1.2);
    g_assert_cmpfloat_with_epsilon(near("Fill", 0, 0).y, place.y, 2);
    user_press("ctrl+0");
    g_assert_cmpfloat(sfc_canvas_get_zoom(canvas()), ==, 1);

    place = near("Fill", 0, 0);
    point_at(place, "mousedown 2");
    point_at((SfcPoint){place.x + 70, place.y + 40}, "");
    point_at((SfcPoint){place.x + 70, place.y + 40}, "mouseup 2");
    g_assert_cmpfloat_with_epsilon(near("Fill", 0, 0).x, place.x + 70, 1.5);

    user_press("s Return s Return s Return s Return s Return s Return f");
    g_assert_cmpfloat(near("Idle", 0, 0).y, >, 0);
    g_assert_cmpfloat(near(">Idle", 0, 0).y, <, gtk_widget_get_height(GTK_WIDGET(canvas())));
}

static void test_find_and_menu(void)
{
    open_tank();
    user_press("ctrl+f");
    user_type("LEVEL");
    WAIT_UNTIL(user_sees("1 of 2"));
    user_press("Return Escape");
    assert_announces("Transition level <= 0, from Drain to Idle");
    g_assert_true(gtk_widget_has_focus(GTK_WIDGET(canvas())));

    point_at(near("Fill", 0, 0), "click 3");
    user_click("Insert Jump");
    WAIT_UNTIL(sfc_session_is_modified(chart_session(window)));
    assert_flow("Drain level <= 0>Idle; Fill level >= 3>Drain TRUE>Idle; Idle* start>Fill");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    stage_add_test("/gui/canvas/move", test_move);
    stage_add_test("/gui/canvas/place-and-link", test_place_and_link);
    stage_add_test("/gui/canvas/band-and-clipboard", test_band_and_clipboard);
    stage_add_test("/gui/canvas/keyboard", test_keyboard);
    stage_add_test("/gui/canvas/view", test_view);
    stage_add_test("/gui/canvas/find-and-menu", test_find_and_menu);
    return g_test_run();
}
