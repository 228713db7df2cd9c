/* Tests that run in an empty folder of their own, which is removed afterwards. */
#pragma once

#include <glib.h>

void sfc_test_add_in_folder(const char *name, GTestFunc test);
void sfc_test_write(const char *path, const char *text);
char *sfc_test_dup_contents(const char *path);
