#include "tests/support/damage.h"

#include "model/project/object.h"

char *sfc_test_dup_damaged(const char *source, GRand *random)
{
    static const char *const separators[] = {"\n", " ", "\"", "><"};
    const char *separator = separators[g_rand_int_range(random, 0, G_N_ELEMENTS(separators))];
    g_auto(GStrv) pieces = g_strsplit(source, separator, -1);
    int count = (int)g_strv_length(pieces);
    for (int changes = g_rand_int_range(random, 1, 4); changes > 0; changes--) {
        int target = g_rand_int_range(random, 0, count), other = g_rand_int_range(random, 0, count);
        sfc_set_string(&pieces[target], g_rand_boolean(random) ? "" : pieces[other]);
    }
    return g_strjoinv(separator, pieces);
}
