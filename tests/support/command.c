#include "tests/support/command.h"

void sfc_test_run(int status, const char *expected, ...)
{
    g_autoptr(GPtrArray) command = g_ptr_array_new();
    g_ptr_array_add(command, (char *)g_test_get_filename(G_TEST_BUILT, "app", "sfcert", NULL));
    va_list arguments;
    va_start(arguments, expected);
    do
        g_ptr_array_add(command, va_arg(arguments, char *));
    while (command->pdata[command->len - 1]);
    va_end(arguments);
    g_autoptr(GSubprocess) child =
        g_subprocess_newv((const char *const *)command->pdata,
                          G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE, NULL);
    g_autofree char *output = NULL;
    g_assert_true(g_subprocess_communicate_utf8(child, NULL, NULL, &output, NULL, NULL));
    if (g_subprocess_get_exit_status(child) != status || !strstr(output, expected))
        g_error("wanted status %d and “%s”, got %d:\n%s", status, expected,
                g_subprocess_get_exit_status(child), output);
}
