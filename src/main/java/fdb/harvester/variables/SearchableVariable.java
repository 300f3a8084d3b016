package fdb.harvester.variables;

/** @param words the variable's name and labels, folded for comparing */
record SearchableVariable(long id, long datasetId, int place, String words) {}
