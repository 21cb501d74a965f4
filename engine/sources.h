/* The five papers, as the records of algorithms and problems cite them. */
#ifndef OA_SOURCES_H
#define OA_SOURCES_H

#define OA_RAO_2020                                                                               \
    "R. V. Rao and R. B. Pawar, \"Self-adaptive Multi-population Rao Algorithms for Engineering " \
    "Design Optimization\", 2020"
#define OA_CASSELL_2016 \
    "T. Cassell, \"Development of a New Bio-Inspired Optimisation Algorithm\", 2016"
#define OA_GARG_2016 \
    "H. Garg, \"A Hybrid PSO-GA Algorithm for Constrained Optimization Problems\", 2016"
#define OA_PSOGA_REPORT "An unsigned report that replicates " OA_GARG_2016
#define OA_GEO_2021                                                                          \
    "A. Mohammadi-Balani et al., \"Golden Eagle Optimizer: A Nature-Inspired Metaheuristic " \
    "Algorithm\", 2021"
#define OA_HASANOGLU_2019                                                                    \
    "M. S. Hasanoğlu, \"An Advanced Evolutionary Programming Method for Mechanical System " \
    "Design: Feasibility Enhanced Particle Swarm Optimization\", 2019"

#endif
