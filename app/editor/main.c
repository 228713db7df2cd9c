#include "app/editor/shell/application.h"
#include "model/language/language.h"

int main(int argc, char **argv)
{
    sfc_language_init();

    /* Charts are painted with Cairo anyway, and in a virtual machine OpenGL takes the processors that Coq
     * needs. */
    g_setenv("GSK_RENDERER", "cairo", FALSE);
    g_autoptr(SfcApplication) application = sfc_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
