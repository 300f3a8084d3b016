package fdb.harvester.variables;

/** @param words the variable's name, labels and question, folded for comparing */
record SearchableVariable(long id, long datasetId, int place, String words) {}
