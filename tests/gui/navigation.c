/* Finding one's way in a project of many POUs. */
#include "tests/gui/chart.h"

#include "tests/support/drawings.h"

static SfcWindow *window;

/* The chart that matters comes last, after a smaller one and more blocks than the sidebar has room for. */
static void open_plant(void)
{
    g_autoptr(GString) text = g_string_new(
        "FUNCTION_BLOCK Cylinder VAR_INPUT push : BOOL; END_VAR VAR_OUTPUT out : BOOL; END_VAR\n"
        "INITIAL_STEP Home: END_STEP TRANSITION FROM Home TO Extended := push; END_TRANSITION\n"
        "STEP Extended: out(N); END_STEP TRANSITION FROM Extended TO Home := NOT push; END_TRANSITION\n"
        "END_FUNCTION_BLOCK\n");
    for (guint i = 0; i < 30; i++)
        g_string_append_printf(
            text, "FUNCTION_BLOCK Sensor%u VAR on : BOOL; END_VAR on := TRUE; END_FUNCTION_BLOCK\n", i);
    g_string_append(
        text, "FUNCTION_BLOCK Press VAR_INPUT go : BOOL; END_VAR VAR ram : Cylinder; count : INT; END_VAR\n"
              "INITIAL_STEP Wait: END_STEP TRANSITION FROM Wait TO Work := go AND count < 9; END_TRANSITION\n"
              "STEP Work: stroke(N); END_STEP TRANSITION FROM Work TO Wait := ram.out; END_TRANSITION\n"
              "ACTION stroke: ram(push := TRUE);\ncount := count + 1; END_ACTION END_FUNCTION_BLOCK\n");
    g_autofree char *path = stage_write("press.st", text->str);
    window = stage_open(path, NULL);
    user_settle();
}

static SfcCanvas *canvas(void)
{
    return sfc_workspace_get_canvas(sfc_window_get_workspace(window));
}

static void expect_selected(const char *name)
{
    gtk_test_accessible_assert_property(canvas(), GTK_ACCESSIBLE_PROPERTY_LABEL, name);
}

static double height_in_window(const char *name)
{
    graphene_rect_t bounds;
    g_assert_true(gtk_widget_compute_bounds(user_find(name), GTK_WIDGET(window), &bounds));
    return bounds.origin.y;
}

static void test_sidebar_and_trail(void)
{
    open_plant();
    g_assert_nonnull(user_find("Inside Press"));
    WAIT_UNTIL(height_in_window("Function block Press") < 700);
    double before = height_in_window("Function block Sensor25");
    user_click("Function block Sensor25");
    g_assert_nonnull(user_find("Inside Sensor25"));
    g_assert_cmpfloat(height_in_window("Function block Sensor25"), ==, before);

    user_click("Fold or unfold Press");
    g_assert_null(user_find("Action stroke"));
    user_click("Filter the project");
    user_enter("STRO");
    g_assert_null(user_find("Function block Cylinder"));
    g_assert_true(user_find("Action stroke") && user_find("Inside Press") && user_find("Inside stroke"));

    user_click("Inside Press");
    g_assert_null(user_find("Inside stroke"));
    user_press("alt+Left alt+Left");
    g_assert_nonnull(user_find("Inside Sensor25"));
    user_click("Forward");
    g_assert_nonnull(user_find("Inside stroke"));
}

static void test_who_writes_it(void)
{
    open_plant();
    user_press("ctrl+k");
    WAIT_UNTIL(user_find("Name to go to"));
    user_enter("wor");
    expect_selected("Step Work");

    user_press("Down shift+F12");
    user_click("out");
    WAIT_UNTIL(user_find("Written in 1 place"));
    user_click("Cylinder, step Extended");
    g_assert_nonnull(user_find("Inside Cylinder"));
    expect_selected("Action out, N");

    user_press("alt+Left Down F12");
    expect_selected("Initial step Wait");
    user_click("Action stroke");
    user_click("Code");
    user_press("ctrl+Home ctrl+Right Right Right F12");
    WAIT_UNTIL(user_find("Name of push: push") && gtk_widget_has_focus(user_find("Name of push: push")));
    user_press("shift+F12");
    WAIT_UNTIL(user_find("Press.stroke, line 1") && user_find("Writes"));
}

static void test_find_and_replace(void)
{
    open_plant();
    user_click("Action stroke");
    user_press("ctrl+f");
    user_enter("COUNT");
    g_assert_nonnull(user_find("4 matches"));
    GtkTextIter start, end;
    g_assert_true(gtk_text_buffer_get_selection_bounds(
        gtk_text_view_get_buffer(GTK_TEXT_VIEW(user_find("Code"))), &start, &end));
    g_assert_cmpint(gtk_text_iter_get_line(&start), ==, 1);

    user_click("Replace with");
    user_type("parts");
    user_click("Replace All");
    g_assert_true(user_find("4 replaced") && user_sees("parts := parts + 1;"));
    g_assert_cmpuint(chart_find(window, "go AND parts < 9"), !=, 0);
    user_click("Undo");
    g_assert_false(sfc_session_is_modified(chart_session(window)));
}

static void test_overview_map(void)
{
    g_autoptr(GString) flow = g_string_new(NULL);
    for (guint i = 0; i < 30; i++)
        g_string_append_printf(flow, "%sS%u p S%u", i ? "; " : "", i, (i + 1) % 30);
    g_autofree char *text = sfc_test_dup_chart_text(flow->str), *path = stage_write("long.st", text);
    window = stage_open(path, NULL);
    user_press("m");
    GtkWidget *view = GTK_WIDGET(canvas());
    user_click_at(view, gtk_widget_get_width(view) - 40, gtk_widget_get_height(view) - 30, 1);
    GdkRectangle last;
    g_assert_true(sfc_canvas_locate(canvas(), chart_find(window, "S29"), SFC_FIELD_NONE, &last));
    g_assert_true(last.y > 0 && last.y < gtk_widget_get_height(view));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    stage_add_test("/gui/navigation/sidebar-and-trail", test_sidebar_and_trail);
    stage_add_test("/gui/navigation/who-writes-it", test_who_writes_it);
    stage_add_test("/gui/navigation/find-and-replace", test_find_and_replace);
    stage_add_test("/gui/navigation/overview-map", test_overview_map);
    return g_test_run();
}
