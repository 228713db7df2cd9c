// In C++, since only that interface of CaDiCaL logs proofs.
#include "coqgen/proof/derive.h"

#include <cadical.hpp>
#include <cstdio>
#include <initializer_list>
#include <vector>

namespace
{

constexpr int unsatisfiable = 20;

// Reads binary DRAT as it is written. Its literals are coded just as ours are.
struct ProofLog {
    GArray *lemmas;
    enum { between, adding, deleting } state = between;
    SfcLit literal = 0;
    unsigned shift = 0;

    void take(unsigned char byte)
    {
        if (state == between) {
            state = byte == 'a' ? adding : deleting;
            return;
        }
        literal |= (byte & 0x7FU) << shift;
        shift += 7;
        if (byte & 0x80U)
            return;
        if (state == adding)
            g_array_append_val(lemmas, literal);
        if (literal == 0)
            state = between;
        literal = shift = 0;
    }

    static ssize_t write(void *log, const char *bytes, size_t count)
    {
        for (size_t i = 0; i < count; i++)
            static_cast<ProofLog *>(log)->take(bytes[i]);
        return static_cast<ssize_t>(count);
    }
};

struct Prover : CaDiCaL::Terminator {
    const SfcProofLimit *limit;
    ProofLog log;
    FILE *stream;
    CaDiCaL::Solver solver;

    Prover(const SfcProofLimit *proof_limit, GArray *lemmas)
        : limit(proof_limit), log{lemmas}, stream(fopencookie(&log, "w", {nullptr, ProofLog::write, nullptr, nullptr}))
    {
        solver.set("quiet", 1);
        solver.set("binary", 1);
        solver.trace_proof(stream, "proof");
        solver.connect_terminator(this);
    }

    ~Prover() override
    {
        solver.close_proof_trace();
        fclose(stream);
    }

    bool terminate() override
    {
        return sfc_proof_limit_is_reached(limit);
    }

    static int external(SfcLit lit)
    {
        int variable = static_cast<int>(SFC_NODE(lit));
        return SFC_IS_NEGATED(lit) ? -variable : variable;
    }

    void add(std::initializer_list<SfcLit> clause)
    {
        for (SfcLit lit : clause)
            solver.add(external(lit));
        solver.add(0);
    }

    bool prove(SfcLit lit)
    {
        if (lit == SFC_FALSE)
            return solver.solve() == unsatisfiable;
        if (solver.fixed(external(lit)) > 0)
            return true;
        solver.assume(-external(lit));
        if (terminate() || solver.solve() != unsatisfiable)
            return false;
        fflush(stream);
        const SfcLit unit[] = {lit, SFC_FALSE};
        g_array_append_vals(log.lemmas, unit, 2);
        add({lit});
        return true;
    }
};

// Many small questions give shorter proofs than one large one.
std::vector<SfcLit> conjuncts_of(const SfcAig *aig, SfcLit conjunction)
{
    std::vector<SfcLit> conjuncts, pending{conjunction};
    std::vector<bool> seen(2 * static_cast<size_t>(aig->count));
    while (!pending.empty()) {
        SfcLit lit = pending.back();
        pending.pop_back();
        if (seen[lit] || lit == SFC_TRUE)
            continue;
        seen[lit] = true;
        if (SFC_IS_NEGATED(lit) || !sfc_aig_is_gate(aig, SFC_NODE(lit)))
            conjuncts.push_back(lit);
        else
            pending.insert(pending.end(), {aig->nodes[SFC_NODE(lit)].right, aig->nodes[SFC_NODE(lit)].left});
    }
    return conjuncts;
}

} // namespace

gboolean sfc_derive(const SfcAig *aig, const guint8 *cone, SfcLit premise, SfcLit conclusion, const SfcProofLimit *limit, GArray *lemmas)
{
    Prover prover(limit, lemmas);
    for (guint node = 1; node < aig->count; node++)
        if (cone[node] && sfc_aig_is_gate(aig, node)) {
            SfcLit gate = 2 * node, a = aig->nodes[node].left, b = aig->nodes[node].right;
            prover.add({SFC_NOT(gate), a});
            prover.add({SFC_NOT(gate), b});
            prover.add({gate, SFC_NOT(a), SFC_NOT(b)});
        }
    if (premise != SFC_TRUE)
        prover.add({premise});
    for (SfcLit lit : conjuncts_of(aig, conclusion))
        if (!prover.prove(lit))
            return FALSE;
    return TRUE;
}
