/* Follows docs/tutorial.md, a function for each section. With SFC_TUTORIAL_PICTURES=1 it also takes the
 * page's pictures, with ImageMagick, and keeps the chart for the page's commands. */
#include "tests/gui/chart.h"

#include "model/elaborate/elaborate.h"
#include "model/format/load.h"

#include <glib/gstdio.h>

static SfcWindow *window;

static const char *kept_chart(void)
{
    return g_test_get_filename(G_TEST_DIST, "tests", "docs", "files", "boiler.xml", NULL);
}

/* Types what the page shows as `text`, so that neither can change alone. */
static void type(const char *text)
{
    g_autofree char *page = NULL, *inline_code = g_strdup_printf("`%s`", text),
                    *line = g_strdup_printf("\n%s\n", text);
    g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, "docs", "tutorial.md", NULL), &page,
                                      NULL, NULL));
    if (!strstr(page, inline_code) && !strstr(page, line))
        g_error("the tutorial does not say to type %s", text);
    user_type(text);
}

static void enter(const char *keys, const char *text)
{
    user_press(keys);
    type(text);
    user_press("Return");
}

/* `area` is a part of the screen, as ImageMagick has it: WIDTHxHEIGHT+X+Y. */
static void take_picture(const char *name, const char *area)
{
    if (!g_getenv("SFC_TUTORIAL_PICTURES"))
        return;
    g_autofree char *path =
        g_strdup_printf("PNG8:%s/docs/images/tutorial-%s.png", g_test_get_dir(G_TEST_DIST), name);
    user_point_at(GTK_WIDGET(window), 640, 812, "sleep 1"); /* out of the way, and time to fade */
    g_free(user_run(NULL, (const char *[]){"import", "-silent", "-window", "root", "-crop", area, "+repage",
                                           "-depth", "8", "+dither", "-treedepth", "8", "-colors", "255",
                                           "-strip", "-quality", "95", path, NULL}));
}

static void draw_the_steps(void)
{
    user_click("New Chart");
    chart_click(window, "Init", SFC_FIELD_NONE, 1);
    enter("F2", "Idle");
    enter("s", "Fill");
    enter("s", "Heat");
    enter("s", "Drain");
}

static void declare_the_inputs(void)
{
    static const char *const names[] = {"start", "full", "hot"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        user_press("ctrl+d");
        WAIT_UNTIL(GTK_IS_TEXT_VIEW(gtk_window_get_focus(GTK_WINDOW(window))));
        type(names[i]);
        user_press("Return");
    }
    WAIT_UNTIL(user_find("Input of hot: Yes"));
    take_picture("steps", "640x610+5+140");
}

static void write_the_guards(void)
{
    chart_click(window, "Idle", SFC_FIELD_NONE, 1);
    enter("Down F2", "start");
    enter("Down Down F2", "full");
    enter("Down Down F2", "hot");
    enter("Down Down F2", "Drain.T >= T#5s");
}

static void add_action(const char *step, const char *text, const char *variable)
{
    chart_click(window, step, SFC_FIELD_NONE, 1);
    user_press("a");
    type(text);
    if (g_str_equal(step, "Drain")) {
        WAIT_UNTIL(user_find("Declare outlet as"));
        take_picture("actions", "560x420+300+150");
    }
    chart_declare(variable);
    user_press("Return");
}

static void add_the_actions(void)
{
    add_action("Fill", "inlet", "inlet");
    add_action("Heat", "heater := TRUE;", "heater");
    add_action("Drain", "outlet", "outlet");
}

static void see_it_refuted(void)
{
    enter("ctrl+l", "Invariant never_dry : ~ (heater /\\ outlet).");
    user_click("never_dry: Refuted");
    WAIT_UNTIL(user_sees("Run that breaks never_dry") && user_sees("Scan 4 of 4") &&
               user_sees("Heat → Drain"));
    take_picture("refuted", "1280x820+0+0");
    user_press("F7");
    g_assert_true(user_sees("Scan 3 of 4"));
    user_click("Problems (1)");
    WAIT_UNTIL(user_sees("stays on"));
    user_press("shift+F5");
}

static void mend_the_chart(void)
{
    chart_click(window, "heater := TRUE;", SFC_FIELD_ACTION, 2);
    type("heater");
    user_press("Return");
    user_click("never_dry: Proved");
    g_assert_true(chart_shows(window, "never_dry", CHART_GREEN));
    WAIT_UNTIL(user_sees("Supporting facts") && user_sees("at most one of"));
    take_picture("proved", "980x510+300+52");
}

static void export_and_verify(void)
{
    user_press("ctrl+s");
    user_choose_file("boiler");
    WAIT_UNTIL(stage_holds("home/boiler.xml", "<contentHeader name=\"boiler\""));
    user_click("Export Certificate");
    user_accept_file();
    WAIT_UNTIL(user_sees("Exported “boiler-certificate.zip”: 1 proved"));

    user_click("Main Menu");
    user_click("Verify a Certificate…");
    user_choose_file("boiler-certificate.zip");
    WAIT_UNTIL(user_sees("The Archive Is Valid"));
    take_picture("verified", "680x620+0+0");
}

static char *question_of(const char *path)
{
    g_autoptr(SfcDiagnostics) diagnostics = sfc_diagnostics_new();
    SfcPou *pou;
    g_autoptr(SfcProject) project = sfc_project_load_pou(path, NULL, NULL, &pou, diagnostics);
    g_autoptr(SfcProgram) program = sfc_elaborate(project, pou, (SfcElaborateOptions){0}, diagnostics);
    return sfc_question_of(program);
}

static void test_tutorial(void)
{
    g_assert_no_errno(g_chdir(g_getenv("HOME")));
    window = stage_open(NULL, NULL);
    draw_the_steps();
    declare_the_inputs();
    write_the_guards();
    add_the_actions();
    see_it_refuted();
    mend_the_chart();
    export_and_verify();

    /* The archive holds the very file, and tests/docs runs the page's commands on the same chart. */
    g_free(user_run(
        NULL, (const char *[]){
                  "sh", "-c", "unzip -p boiler-certificate.zip source/boiler.xml | cmp - boiler.xml", NULL}));
    if (g_getenv("SFC_TUTORIAL_PICTURES"))
        g_free(user_run(NULL, (const char *[]){"cp", "boiler.xml", kept_chart(), NULL}));
    g_autofree char *drawn = question_of("boiler.xml"), *kept = question_of(kept_chart());
    g_assert_cmpstr(drawn, ==, kept);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    stage_add_test("/gui/tutorial", test_tutorial);
    return g_test_run();
}
