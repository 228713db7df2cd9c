/* libFuzzer's entry points. SFC_FUZZ_TARGET names the target. */
#include "tests/fuzz/targets.h"

#include <stdint.h>

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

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
