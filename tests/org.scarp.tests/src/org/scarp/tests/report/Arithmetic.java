package org.scarp.tests.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Evaluates the numbers of a step as a reader would. */
final class Arithmetic {
    private final Deque<String> tokens;

    Arithmetic(String text) {
        tokens = new ArrayDeque<>(Pattern.compile("[\\d.]+(E-?\\d+)?|max|\\S")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList());
    }

    double sum() {
        double value = product();
        while (next("+") || next("−")) {
            value += tokens.pop().equals("+") ? product() : -product();
        }
        return value;
    }

    private double product() {
        double value = operand();
        while (next("·") || next("/")) {
            value *= tokens.pop().equals("·") ? operand() : 1 / operand();
        }
        return value;
    }

    private double operand() {
        String token = tokens.pop();
        if (token.equals("(")) {
            double value = sum();
            while (tokens.pop().equals(",")) {
                value = Math.max(value, sum());
            }
            return value;
        }
        return token.equals("−") ? -operand() : token.equals("max") ? operand() : Double.parseDouble(token);
    }

    private boolean next(String token) {
        return token.equals(tokens.peek());
    }
}
