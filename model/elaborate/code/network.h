/* Function block diagrams and ladders, as bodies and as conditions.
 *
 * Work on an input pin has two phases, as in the text that Beremiz makes: pulling calls the blocks upstream,
 * each once, and reading then gives the pin's value from variables and from those blocks' outputs. */
#pragma once

#include "model/elaborate/code/code.h"

typedef struct SfcNetwork SfcNetwork;

/* diagram-text.c: the diagram without what the runtime's tools ignore. */
const SfcBody *sfc_diagram_as_read(SfcElab *e, const SfcBody *body, gboolean is_condition);

/* With `delayed`, results of functions are kept from one scan to the next. */
SfcNetwork *sfc_network_new(SfcElab *e, const SfcBody *body, gboolean delayed);

/* With `stateful_only`, functions are called only where a function block needs them. */
void sfc_network_pull(SfcNetwork *network, const SfcPin *pin, gboolean stateful_only);
SfcValue sfc_network_read(SfcNetwork *network, const SfcPin *pin);

/* The value that a coil or an output variable would be given. */
void sfc_network_pull_sink(SfcNetwork *network, const SfcElement *sink, gboolean stateful_only);
SfcValue sfc_network_read_sink(SfcNetwork *network, const SfcElement *sink);

gboolean sfc_element_is_sink(const SfcElement *element);
gboolean sfc_pin_is_fed(const SfcPin *pin);

/* Forgets what functions gave and what was read, so that other code can do the same afresh. */
void sfc_network_forget(SfcNetwork *network);

void sfc_run_network(SfcElab *e, const SfcBody *body);
