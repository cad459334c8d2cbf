"""Problems for other programs, and what SAT solvers answer."""
