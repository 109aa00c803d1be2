#pragma once

#include "core/rules/banded_limit.h"

/// Each figure stands here once. The arithmetic, the letter and the workbook all take it from here.
namespace sarex::fcc_d01 {

inline constexpr Constant<double> bodyThreshold{{3.0, "", "N for 1-g SAR", "D01 4.3.1(a)", Evidence::Quoted}};
inline constexpr Constant<double> extremityThreshold{
    {7.5, "", "N for 10-g extremity SAR", "D01 4.3.1(a)", Evidence::Quoted}};
inline constexpr Constant<Millimetres> closestDistance{
    {5, "mm", "Smallest distance counted", "D01 4.3.1(a)", Evidence::Quoted}};
inline constexpr Constant<Millimetres> nearDistance{{50, "mm", "Greatest distance", "D01 4.3.1(a)", Evidence::Quoted}};
inline constexpr Constant<Megahertz> lowFrequency{{100, "MHz", "Lowest frequency", "D01 4.3.1(a)", Evidence::Quoted}};
inline constexpr Constant<Megahertz> highFrequency{
    {6000, "MHz", "Highest frequency", "D01 4.3.1(a)", Evidence::Quoted}};
inline constexpr Constant<Megahertz> lowBandEnd{
    {1500, "MHz", "Highest frequency", "D01 4.3.1(b)(1)", Evidence::Quoted}};
inline constexpr Constant<Megahertz> lowBandSlope{
    {150, "MHz", "mW per mm: f over", "D01 4.3.1(b)(1)", Evidence::Quoted}};
inline constexpr Constant<double> highBandSlope{
    {10, "mW/mm", "Allowance beyond 50 mm", "D01 4.3.1(b)(2)", Evidence::Quoted}};
inline constexpr Constant<double> nearShare{
    {0.5, "", "Share of the threshold at 50 mm", "D01 4.3.1(c)(2)", Evidence::Quoted}};

inline constexpr Constant<double> bodyDivisor{
    {7.5, "", "x of the estimated 1-g SAR", "D01 4.3.2(b)", Evidence::SecondHand}};
inline constexpr Constant<double> extremityDivisor{
    {18.75, "", "x of the estimated 10-g SAR", "D01 4.3.2(b)", Evidence::Recalled}};
inline constexpr Constant<WattsPerKg> bodyEstimate{
    {0.4, "W/kg", "1-g SAR beyond 50 mm", "D01 4.3.2(b)", Evidence::Recalled}};
inline constexpr Constant<WattsPerKg> extremityEstimate{
    {1.0, "W/kg", "10-g SAR beyond 50 mm", "D01 4.3.2(b)", Evidence::Recalled}};
inline constexpr Constant<double> pairExponent{
    {1.5, "", "Exponent of the separation ratio", "D01 4.3.2(c)", Evidence::Quoted}};
inline constexpr Constant<double> bodyPairLimit{
    {0.04, "", "Highest 1-g separation ratio", "D01 4.3.2(c)", Evidence::Quoted}};
inline constexpr Constant<double> extremityPairLimit{
    {0.10, "", "Highest 10-g separation ratio", "D01 4.3.2(c)", Evidence::Quoted}};
inline constexpr Constant<double> mixedSum{
    {1, "", "Highest sum of SAR and MPE ratios together", "D01 7.2", Evidence::Recalled}};

inline constexpr Constant<Milliwatts> implantPower{
    {1, "mW", "An implant is exempt only up to", "D01 4.2.4", Evidence::Recalled}};

inline constexpr Constant<Megahertz> oneMilliwattFrom{
    {0.1, "MHz", "Lowest frequency", "47 CFR 1.1307(b)(3)(i)(A)", Evidence::Quoted}};
inline constexpr Constant<Megahertz> oneMilliwattUpTo{
    {100'000, "MHz", "Highest frequency", "47 CFR 1.1307(b)(3)(i)(A)", Evidence::Quoted}};
inline constexpr Constant<double> averagingArea{{4, "cm²", "Area over which power density is averaged above 6 GHz",
                                                 "FCC practice for portable devices", Evidence::Recalled}};

} // namespace sarex::fcc_d01
