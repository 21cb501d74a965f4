/* Hashes for seeds and keys. Their values are part of every stored result, so they never change. */
#ifndef OA_HASH_H
#define OA_HASH_H

#include <stddef.h>
#include <stdint.h>

/* SplitMix64: Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014. */
static inline uint64_t oa_split_mix(uint64_t *state)
{
    uint64_t z = *state += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
}

/* Uniform on (0, 1), for the few numbers that build a problem. */
static inline double oa_split_mix_uniform(uint64_t *state)
{
    return ((double)(oa_split_mix(state) >> 12) + 0.5) * 0x1p-52;
}

/* Continues `hash` over a number, or over bytes. */
static inline uint64_t oa_hash_number(uint64_t hash, uint64_t number)
{
    uint64_t state = oa_split_mix(&hash) ^ number;
    return oa_split_mix(&state);
}

static inline uint64_t oa_hash_bytes(uint64_t hash, const void *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++)
        hash = oa_hash_number(hash, ((const unsigned char *)bytes)[i]);
    return hash;
}

/* All NaNs hash alike, and so do 0 and -0. */
static inline uint64_t oa_hash_reals(uint64_t hash, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const union {
            double value;
            uint64_t bits;
        } number = {values[i] + 0.0};
        hash = oa_hash_number(hash, __builtin_isnan(values[i]) ? UINT64_MAX : number.bits);
    }
    return hash;
}

#endif
