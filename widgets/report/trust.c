/* The closing sections: whom the reader has to believe, and how to believe fewer. */
#include "widgets/report/sections.h"

#include <glib/gi18n.h>

static const double widths[] = {150, SFC_TEXT_WIDTH - 150};

static void set_point(SfcFlow *flow, SfcFace face, const char *point, const char *explanation)
{
    sfc_flow_row(flow,
                 (SfcFlowCell[]){{sfc_prose_new(face, point)}, {sfc_prose_new(SFC_FACE_BODY, explanation)}});
}

void sfc_set_trust(SfcFlow *flow, const SfcReportContent *content)
{
    sfc_flow_section(flow, _("What is trusted, and what is not"), 370);
    sfc_flow_begin_table(flow, 2, widths,
                         (const char *[]){_("Trusted"), _("A fault here could make a verdict wrong")});
    set_point(flow, SFC_FACE_STRONG, _("Coq"),
              _("Its kernel, with its virtual machine and its machine integers and arrays. The proofs use no "
                "other axiom."));
    set_point(flow, SFC_FACE_STRONG, _("The semantics"),
              _("The definitions in library/Spec and library/Blocks, which say what a chart does under the "
                "profile."));
    set_point(flow, SFC_FACE_STRONG, _("The translation"),
              content->project ? _("The part of sfcert that turns the source into Chart.v and Properties.v. "
                                   "The section before lets you check it by eye.")
                               : _("That Chart.v and Properties.v are the sender's real program and "
                                   "properties. Without the source, nobody else can check this."));
    if (content->program->abstractions->len > 0)
        set_point(flow, SFC_FACE_STRONG, _("The runs"),
                  _("That no run shown rests on an abstraction. sfcert tests this, in verify too if it has "
                    "the source; Coq does not."));
    sfc_flow_end_table(flow);

    sfc_flow_begin_table(flow, 2, widths,
                         (const char *[]){_("Not trusted"), _("A fault here could only cost a proof")});
    set_point(flow, SFC_FACE_STRONG, _("The search"),
              _("The solvers, and the code that finds invariants and runs. Coq checks all that they find."));
    set_point(
        flow, SFC_FACE_STRONG, _("The checker"),
        _("The rest of the library. It is itself proved correct, and Coq checks that proof each time."));
    sfc_flow_end_table(flow);

    sfc_flow_begin_table(flow, 2, widths,
                         (const char *[]){_("Not covered"), _("The theorems say nothing of these")});
    set_point(flow, SFC_FACE_STRONG, _("The controller"),
              _("Its compiler, runtime and hardware; whether it runs this source; restarts, forcing and "
                "changes online."));
    set_point(flow, SFC_FACE_STRONG, _("The plant"),
              _("Sensors, actuators and wiring, and whether the assumptions are true of them."));
    set_point(flow, SFC_FACE_STRONG, _("The requirements"),
              _("Whether these properties are the ones that make the machine safe."));
    sfc_flow_end_table(flow);
}

static void set_command(SfcFlow *flow, const char *command, const char *explanation)
{
    sfc_flow_row(flow, (SfcFlowCell[]){{sfc_prose_add(sfc_prose_new(SFC_FACE_NAME, command), SFC_FACE_BODY,
                                                      explanation)}});
}

void sfc_set_instructions(SfcFlow *flow, const SfcReportContent *content)
{
    static const double whole[] = {SFC_TEXT_WIDTH};
    sfc_flow_section(flow, _("How to check this yourself"), 200);
    sfc_flow_text(flow, _("This report is no evidence: anyone can write a PDF. The certificate archive "
                          "is. Check that, and compare what you see with the verdicts here."));
    sfc_flow_begin_table(flow, 1, whole, NULL);
    set_command(flow, "sfcert verify ARCHIVE.zip",
                content->project ? _("Trusts nothing in the archive. It makes the Coq model from the source "
                                     "again, has Coq check every theorem against its own library, and prints "
                                     "the theorems and the source's SHA-256 sum.")
                                 : _("Has Coq check every theorem against its own library, prints the "
                                     "theorems, and says what it could not compare."));
    set_command(flow, "sfcert verify ARCHIVE.zip --against PROJECT.xml",
                _("Also checks that the project file, such as the one that goes to the controller, holds "
                  "this program."));
    set_command(flow, "sh check.sh",
                _("In the unpacked archive, needs only Coq. With --coqchk, Coq's independent checker goes "
                  "through everything again. Read README.txt first."));
    sfc_flow_end_table(flow);
}
