/* Facts.v: what section 4.5 of the CertPLC report generates for each chart, with proofs. */
#pragma once

#include "coqgen/represent/names.h"

#define SFC_FACTS_MODULE "Facts"

char *sfc_facts_write(const SfcProgram *program, const SfcCoqNames *names);
