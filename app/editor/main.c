#include "app/editor/shell/application.h"
#include "model/base/language.h"

int main(int argc, char **argv)
{
    sfc_language_init();
    g_autoptr(SfcApplication) application = sfc_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
