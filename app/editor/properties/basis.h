/* What every verdict rests on: the profile, the scan time, the inputs and the abstractions. */
#pragma once

#include "app/editor/checking/checker.h"

#include <adwaita.h>

#define SFC_TYPE_BASIS (sfc_basis_get_type())
G_DECLARE_FINAL_TYPE(SfcBasis, sfc_basis, SFC, BASIS, GtkBox)

void sfc_basis_bind(SfcBasis *self, SfcChecker *checker);
