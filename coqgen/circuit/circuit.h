/* One scan as a circuit; mirrors Checker/Circuit.v gate for gate.
 *
 * It holds the cells that the properties and assumptions depend on. Properties are judged on a scan, not
 * on a state: `bad` reads the state before it and the inputs. Users may add gates to `aig`. */
#pragma once

#include "coqgen/circuit/word.h"
#include "model/core/chart.h"
#include "model/core/property.h"

/* In nodes, with the words that it takes to make them. Coq can check about half as many. */
enum { SFC_LARGEST_CIRCUIT = 8000000 };

/* A cell, or the timer of a Response. A cell that each scan writes before reading has one too; nothing
 * then depends on its `before`. */
typedef struct {
    const SfcVar *var;           /* NULL for a timer */
    const SfcProperty *property; /* for a timer: 0 when nothing is awaited, else 1 + the ms waited */
    guint width;
    gboolean is_signed;
    SfcInt initial;
    const SfcWord *before, *after;
    guint first_latch; /* its bits are `width` latches from here, lowest first */
} SfcRegister;

typedef struct {
    SfcLit before; /* an input node */
    SfcLit after;
    gboolean initial;
} SfcLatch;

/* dt, an input or an unknown: the value of one column of a run, one input node for each bit of its type.
 * The scan itself forces dt into the cycle, as sfc_run_set() does. */
typedef struct {
    const SfcVar *var;
    const SfcWord *word;
} SfcCircuitPort;

typedef struct {
    const SfcProperty *property;
    SfcLit bad; /* this scan breaks the property or, for Reachable, shows it */
    SfcLit met; /* not bad, in the form in which the checker asks for it */
} SfcGoal;

typedef struct {
    SfcProgram *program;
    SfcAig *aig;
    SfcWords *words;
    GArray *registers; /* SfcRegister */
    GArray *latches;   /* SfcLatch */
    GArray *ports;     /* SfcCircuitPort */
    GArray *goals;     /* SfcGoal, in the order given */
    SfcLit allowed;    /* this scan keeps every assumption; others do not count */
    int *register_of;  /* by cell index; -1 when the cell is left out */
} SfcCircuit;

/* `properties` (SfcProperty) belong to `program`. `also` (SfcVar, or NULL) names more cells to hold. NULL if
 * it is larger than SFC_LARGEST_CIRCUIT, or than `budget`. */
SfcCircuit *sfc_circuit_new(SfcProgram *program, const GPtrArray *properties, const GPtrArray *also);
SfcCircuit *sfc_circuit_new_within(SfcProgram *program, const GPtrArray *properties, const GPtrArray *also,
                                   gsize budget);
void sfc_circuit_free(SfcCircuit *circuit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SfcCircuit, sfc_circuit_free)

/* Says that a circuit was too large. */
void sfc_circuit_set_error(GError **error);

/* NULL when the cell is left out. */
const SfcRegister *sfc_circuit_find_register(const SfcCircuit *circuit, const SfcVar *var);
