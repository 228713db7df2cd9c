/* Beremiz and OpenPLC, which compile with matiec. Charts are in Spec/OpenPlc.v. */
#include "model/runtime/table.h"

TRAIT(has_moves, FALSE, RECORDED("matiec 6bb2c33"));
TRAIT(has_step_actions, FALSE, RECORDED("matiec 6bb2c33"));
TRAIT(has_final_scan, FALSE, RECORDED("matiec 6bb2c33"));
TRAIT(sorts_actions_by_name, FALSE, RECORDED("matiec 6bb2c33"));
TRAIT(pulses_overwrite, TRUE, RECORDED("matiec 6bb2c33"));
TRAIT(return_ends_all_actions, TRUE, RECORDED("matiec 6bb2c33"));
TRAIT(chart_order, SFC_CHART_AS_BEREMIZ_WRITES, RECORDED("Beremiz 9eb53af"));
TRAIT(drawn_conditions, SFC_CONDITIONS_AMONG_ACTIONS, RECORDED("Beremiz 9eb53af"));
TRAIT(guard_order_is_known, TRUE, RECORDED("matiec 6bb2c33"));
TRAIT(ignores_stray_coils, TRUE, UNCHECKED);

TRAIT(network_order, SFC_NETWORKS_COILS_FIRST, UNCHECKED);
TRAIT(rereads_rungs, TRUE, UNCHECKED);
TRAIT(diagrams_become_text, TRUE, RECORDED("Beremiz 9eb53af"));

TRAIT(widening, SFC_WIDENING_AS_IN_C, RECORDED("matiec 6bb2c33"));
TRAIT(not_gives_unsigned, FALSE, UNCHECKED);
TRAIT(minus_gives_signed, FALSE, UNCHECKED);
TRAIT(signed_overflow_is_open, TRUE, OPEN("C leaves it undefined, and gcc 12 folds `x + 1 > x` to TRUE"));
TRAIT(mixed_signs_are_exact, FALSE, OPEN("unknown where the signs differ"));
TRAIT(negatives_may_turn_unsigned, FALSE, UNCHECKED);
TRAIT(constants_may_overflow, FALSE, UNCHECKED);
TRAIT(literals_take_target_type, TRUE, UNCHECKED);
TRAIT(selections_take_type, TRUE, RECORDED("matiec 6bb2c33"));
TRAIT(long_shifts, SFC_LONG_SHIFTS_OPEN_PAST_INT, OPEN("C leaves them undefined"));
TRAIT(shifts_take_destination_type, FALSE, UNCHECKED);
TRAIT(rounds_halves_to_even, TRUE, UNCHECKED);
TRAIT(limit_tests_low_first, TRUE, UNCHECKED);
TRAIT(mux_gives_zero, TRUE, UNCHECKED);
TRAIT(division_stops, SFC_DIVISION_STOPS_AS_OPERATOR, RECORDED("matiec 6bb2c33"));
TRAIT(time_type, SFC_TIME, RECORDED("matiec 6bb2c33"));
TRAIT(time_converts_in_seconds, TRUE, RECORDED("matiec 6bb2c33"));
TRAIT(time_keeps_fractions, TRUE, RECORDED("matiec 6bb2c33"));

TRAIT(short_circuit, SFC_SHORT_CIRCUIT_ALWAYS, UNCHECKED);
TRAIT(selection_is_lazy, FALSE, UNCHECKED);
TRAIT(or_and_xor_share_level, FALSE, UNCHECKED);
TRAIT(assignments_are_expressions, FALSE, UNCHECKED);
TRAIT(repeats_operands, TRUE, RECORDED("matiec 6bb2c33"));

TRAIT(outputs_have_positions, TRUE, UNCHECKED);
TRAIT(has_implicit_checks, FALSE, UNCHECKED);
TRAIT(own_en, SFC_OWN_EN_WITH_ENO_OR_INITIAL, UNCHECKED);
TRAIT(instance_keeps_en, TRUE, UNCHECKED);
TRAIT(confuses_output_calls, TRUE, RECORDED("matiec 6bb2c33"));
TRAIT(copies_back_as_declared, TRUE, RECORDED("matiec 6bb2c33"));
TRAIT(disabled_call_gives_default, TRUE, RECORDED("matiec 6bb2c33"));

TRAIT(for_bounds_once, FALSE, UNCHECKED);
TRAIT(for_has_defects, TRUE, RECORDED("matiec 6bb2c33"));

TRAIT(addresses_may_overlap, FALSE, UNCHECKED);
TRAIT(temporaries_belong_to_body, FALSE, UNCHECKED);
TRAIT(tasks_interrupt, FALSE, RECORDED("matiec 6bb2c33"));
TRAIT(enums_start_at_zero, FALSE, UNCHECKED);
TRAIT(subranges_start_at_zero, FALSE, UNCHECKED);
TRAIT(aliases_drop_initial_value, FALSE, UNCHECKED);
TRAIT(struct_values_start_afresh, TRUE, RECORDED("matiec 6bb2c33"));
TRAIT(bare_subranges_start_at_zero, TRUE, RECORDED("matiec 6bb2c33"));

TRAIT(counter_type, SFC_INT, RECORDED("matiec 6bb2c33"));
TRAIT(counter_limit, SFC_COUNTS_TO_PRESET, RECORDED("matiec 6bb2c33"));
TRAIT(zero_preset_is_open, FALSE, RECORDED("matiec 6bb2c33"));
TRAIT(f_trig_fires_at_start, TRUE, RECORDED("matiec 6bb2c33"));
TRAIT(f_trig_start_is_open, TRUE, OPEN("it fires in matiec 6bb2c33, and not in OpenPLC v3 bb35f69"));

const SfcRuntime sfc_openplc_runtime = {
    .name = "openplc",
    .title = N_("OpenPLC, Beremiz"),
    .description = N_("Charts and standard blocks behave as the code that Beremiz and OpenPLC generate."),
    .producer = "beremiz",
    .coq_module = "OpenPlc",
    .coq_blocks = "openplc",
    ALL_TRAITS};
