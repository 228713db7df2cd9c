/* libFuzzer's entry points. SFC_FUZZ_TARGET names the target. */
#include "tests/fuzz/targets.h"
#include "tests/support/damage.h"

#include <stdint.h>

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t room);

static const SfcFuzzTarget *target = sfc_fuzz_targets;

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    while (target->name && g_strcmp0(target->name, g_getenv("SFC_FUZZ_TARGET")) != 0)
        target++;
    if (!target->name)
        g_error("SFC_FUZZ_TARGET names no target");
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) input = g_bytes_new_static(data, size);
    target->run(input);
    return 0;
}

/* Most changes of single bytes only make the first parser refuse, so half of the changes are to whole pieces.
 */
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t room, unsigned seed)
{
    if (seed % 2 == 0 || size == 0 || memchr(data, '\0', size))
        return LLVMFuzzerMutate(data, size, room);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autofree char *text = g_strndup((const char *)data, size),
                    *damaged = sfc_test_dup_damaged(text, random);
    size = MIN(strlen(damaged), room);
    memcpy(data, damaged, size);
    return size;
}
