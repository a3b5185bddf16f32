package org.scarp.tests.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Evaluates the numbers of a step as a reader would. */
public final class Arithmetic {
    /** Angles are in degrees. */
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "sin", x -> Math.sin(Math.toRadians(x)),
            "cos", x -> Math.cos(Math.toRadians(x)),
            "tan", x -> Math.tan(Math.toRadians(x)),
            "cot", x -> 1 / Math.tan(Math.toRadians(x)),
            "arctan", x -> Math.toDegrees(Math.atan(x)),
            "arccot", x -> 90 - Math.toDegrees(Math.atan(x)),
            "ln", Math::log,
            "√", Math::sqrt);

    private final Deque<String> tokens;

    public Arithmetic(String text) {
        tokens = new ArrayDeque<>(Pattern.compile("[\\d.]+(E-?\\d+)?|[a-z]+|\\S")
                .matcher(text.replace("°", ""))
                .results()
                .map(MatchResult::group)
                .toList());
    }

    public double sum() {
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
        if (token.equals("(") || token.equals("min") || token.equals("max")) {
            if (!token.equals("(")) {
                tokens.pop();
            }
            double value = sum();
            while (tokens.pop().matches("[,;]")) {
                value = token.equals("min") ? Math.min(value, sum()) : Math.max(value, sum());
            }
            return value;
        }
        DoubleUnaryOperator function = token.equals("−") ? x -> -x : FUNCTIONS.get(token);
        return function == null ? Double.parseDouble(token) : function.applyAsDouble(operand());
    }

    private boolean next(String token) {
        return token.equals(tokens.peek());
    }
}
