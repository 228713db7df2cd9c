// In C++, since only that interface of CaDiCaL logs proofs.
#include "coqgen/proof/derive.h"

#include <algorithm>
#include <cadical.hpp>
#include <cstdio>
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
    const SfcLimit *limit;
    ProofLog log;
    FILE *stream;
    CaDiCaL::Solver solver;

    Prover(const SfcLimit *proof_limit, GArray *lemmas)
        : limit(proof_limit), log{lemmas},
          stream(fopencookie(&log, "w", {nullptr, ProofLog::write, nullptr, nullptr}))
    {
        // Each of these spares the solver work by making lemmas that need long runs of hints.
        solver.configure("plain");
        solver.set("chrono", 0);
        solver.set("shrink", 0);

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
        return sfc_limit_reached(limit);
    }

    static int external(SfcLit lit)
    {
        int variable = static_cast<int>(SFC_NODE(lit));
        return SFC_IS_NEGATED(lit) ? -variable : variable;
    }

    void add(const std::vector<SfcLit> &clause)
    {
        for (SfcLit lit : clause)
            solver.add(external(lit));
        solver.add(0);
    }

    void add_lemma(const std::vector<SfcLit> &clause)
    {
        const SfcLit end = SFC_FALSE;
        fflush(stream);
        g_array_append_vals(log.lemmas, clause.data(), clause.size());
        g_array_append_val(log.lemmas, end);
        add(clause);
    }

    bool prove(const std::vector<SfcLit> &clause)
    {
        for (SfcLit lit : clause)
            if (solver.fixed(external(lit)) > 0)
                return true;
        for (SfcLit lit : clause)
            solver.assume(-external(lit));
        if (terminate() || solver.solve() != unsatisfiable)
            return false;
        add_lemma(clause);
        return true;
    }
};

} // namespace

struct SfcDeriver : Prover {
    using Prover::Prover;
    const SfcAig *aig = nullptr;
};

SfcDeriver *sfc_deriver_new(const SfcAig *aig, const guint8 *cone, SfcLit premise, const SfcLimit *limit,
                            GArray *lemmas)
{
    auto *deriver = new SfcDeriver(limit, lemmas);
    deriver->aig = aig;
    for (guint node = 1; node < aig->count; node++)
        if (cone[node] && sfc_aig_is_gate(aig, node)) {
            SfcLit gate = 2 * node, a = aig->nodes[node].left, b = aig->nodes[node].right;
            deriver->add({SFC_NOT(gate), a});
            deriver->add({SFC_NOT(gate), b});
            deriver->add({gate, SFC_NOT(a), SFC_NOT(b)});
        }
    if (premise != SFC_TRUE)
        deriver->add({premise});
    return deriver;
}

void sfc_deriver_free(SfcDeriver *deriver)
{
    delete deriver;
}

gboolean sfc_deriver_prove(SfcDeriver *deriver, SfcLit conclusion)
{
    if (conclusion == SFC_FALSE)
        return deriver->prove({});
    // Many small questions give shorter proofs than one large one.
    g_autoptr(GArray) conjuncts = sfc_aig_conjuncts(deriver->aig, conclusion);
    for (guint i = 0; i < conjuncts->len; i++)
        if (!deriver->prove({g_array_index(conjuncts, SfcLit, i)}))
            return FALSE;
    return TRUE;
}

void sfc_deriver_add(SfcDeriver *deriver, SfcLit a, SfcLit b, SfcLit c)
{
    std::vector<SfcLit> clause;
    for (SfcLit lit : {a, b, c}) {
        if (lit == SFC_TRUE || std::count(clause.begin(), clause.end(), SFC_NOT(lit)) > 0)
            return;
        if (lit != SFC_FALSE && std::count(clause.begin(), clause.end(), lit) == 0)
            clause.push_back(lit);
    }
    deriver->add_lemma(clause);
}
