// The paper's shape factor as printed, in Boost.Math. It reads lines of "width_a width_b gap height",
// and prints the least processor seconds for one geometry, then each shape factor.
#include <algorithm>
#include <array>
#include <boost/math/special_functions/ellint_1.hpp>
#include <boost/math/special_functions/jacobi_elliptic.hpp>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <vector>

namespace policies = boost::math::policies;

// Boost at its fastest: no long double inside, and NaN where it would throw.
using Fast = policies::policy<policies::promote_double<false>,
                              policies::domain_error<policies::ignore_error>,
                              policies::overflow_error<policies::ignore_error>>;

// The modulus whose nome is exp(-2 pi H/W), from theta series in the smaller of the two nomes.
static double cell_modulus(double ratio) {
  double q = std::exp(-M_PI * std::max(2 * ratio, 0.5 / ratio)), q2 = q * q, q4 = q2 * q2;
  double quotient = (1 + q2 * (1 + q4 * (1 + q4 * q2))) / (1 + 2 * (q + q4 * (1 + q4 * q)));
  double small = 16 * q * (quotient * quotient) * (quotient * quotient);
  return std::sqrt(ratio >= 0.5 ? small : 1 - small);
}

static double shape_factor(double width_a, double width_b, double gap, double height) {
  double width = (width_a + width_b) / 2 + gap;
  double k = cell_modulus(height / width);
  double scale = boost::math::ellint_1(k, Fast()) / width;
  double alpha = -boost::math::jacobi_cd(k, scale * width_a, Fast());
  double beta = boost::math::jacobi_cd(k, scale * width_b, Fast());
  double denominator = (1 - alpha) * (1 + beta);
  return 2 * boost::math::ellint_1(std::sqrt((1 + alpha) * (1 - beta) / denominator), Fast()) /
         boost::math::ellint_1(std::sqrt(2 * (beta - alpha) / denominator), Fast());
}

int main() {
  std::vector<std::array<double, 4>> cells;
  for (std::array<double, 4> c; std::scanf("%lf %lf %lf %lf", &c[0], &c[1], &c[2], &c[3]) == 4;) {
    cells.push_back(c);
  }
  std::vector<double> results(cells.size());
  double least = INFINITY;
  for (double spent = 0; spent < 2;) {
    std::clock_t start = std::clock();
    for (std::size_t i = 0; i < cells.size(); i++) {
      results[i] = shape_factor(cells[i][0], cells[i][1], cells[i][2], cells[i][3]);
    }
    double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
    least = std::min(least, seconds);
    spent += seconds;
  }
  std::printf("%g\n", least / cells.size());
  for (double result : results) {
    std::printf("%.17g\n", result);
  }
}
