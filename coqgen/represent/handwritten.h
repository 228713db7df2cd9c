/* What is claimed by hand. Properties.v holds no text of the user's, so these have files of their own. */
#pragma once

#include "coqgen/represent/names.h"
#include "model/core/gallina.h"

#define SFC_DEFINITIONS_MODULE "Definitions"

/* The imports under which the user's text is read. The words of Spec/ and Chart.v come last, so that no
 * definition of the user's can take their place. */
void sfc_coq_append_hand_imports(GString *out, const SfcProgram *program, gboolean with_definitions);

/* Definitions.v, or NULL if there are none. `starts` (gsize), if given, gets where each one's text begins. */
char *sfc_represent_definitions(const SfcProgram *program, GArray *starts);

/* The module that a property's statement needs beside Properties.v: "Statement3" for a lemma,
 * "Definitions", or NULL. */
char *sfc_statement_module(const SfcProgram *program, const SfcProperty *property);

/* That module for a lemma. It holds the statement alone, so that the proof has no say in what is claimed. */
char *sfc_represent_lemma(const SfcProgram *program, const SfcCoqNames *names, const SfcProperty *lemma);

/* The proposition that proves a property, by absolute names: "Certificate.Properties.interlock". */
char *sfc_statement_term(const SfcProgram *program, const SfcCoqNames *names, const SfcProperty *property);

/* Whether the property is claimed of the runs in which blocks compute what their definitions say. */
gboolean sfc_is_under_laws(const SfcProgram *program, const SfcProperty *property);
