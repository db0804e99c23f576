package org.faciloc.internal.robust.proof;
public final class Tune { public static double of(String n, double d) { String s = System.getProperty(n); return s == null ? d : Double.parseDouble(s);} }
