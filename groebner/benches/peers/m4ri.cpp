// Times M4RI; see peer.h.
#include <m4ri/m4ri.h>

#include "peer.h"

namespace {

// Square matrix number `index` of the entries.
mzd_t* matrix(const Task& task, long index) {
    const auto n = static_cast<rci_t>(task.shape.back());
    mzd_t* result = mzd_init(n, n);
    for (rci_t i = 0; i < n; i++) {
        for (rci_t j = 0; j < n; j++) {
            mzd_write_bit(result, i, j, task.word((index * n + i) * n + j) != 0);
        }
    }
    return result;
}

mzd_t* all_shifts(const Task& task) {
    const std::vector<long> period(task.shape.begin(), task.shape.end());
    const auto n = static_cast<rci_t>(task.size());
    const long last = period.back();
    mzd_t* shifts = mzd_init(n, n);
    for (rci_t row = 0; row < n; row++) {
        for (long line = 0; line < n; line += last) {
            long from = 0, stride = n;
            for (size_t axis = 0; axis + 1 < period.size(); axis++) {
                stride /= period[axis];
                from += (row / stride + line / stride) % period[axis] * stride;
            }
            for (long j = 0, k = row % last; j < last; j++, k = k + 1 == last ? 0 : k + 1) {
                mzd_write_bit(shifts, row, static_cast<rci_t>(line + j), task.word(from + k) != 0);
            }
        }
    }
    return shifts;
}

// Only the elimination is timed, not the filling of the matrix.
void report_rank(mzd_t* rows) {
    rci_t rank = 0;
    const double time = seconds_for(1, [&] { rank = mzd_echelonize(rows, 0); });
    report(rank, time);
}

}  // namespace

int main(int argc, char** argv) {
    const Task task(argc, argv);
    if (task.job == "shifts") {
        report_rank(all_shifts(task));
    } else if (task.job == "matrix-rank") {
        report_rank(matrix(task, 0));
    } else if (task.job == "matrix-product") {
        const mzd_t *a = matrix(task, 0), *b = matrix(task, 1);
        mzd_t* product = mzd_init(a->nrows, b->ncols);
        const double time = best_time([&] { mzd_mul(product, a, b, 0); });
        std::uint64_t trace = 0;
        for (rci_t i = 0; i < a->nrows; i++) trace += mzd_read_bit(product, i, i);
        report(trace, time);
    } else {
        task.refuse();
    }
}
