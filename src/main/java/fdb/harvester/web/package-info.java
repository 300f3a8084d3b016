/** What all pages share: signing in, access rules, languages, and helpers for templates. */
@NullMarked
package fdb.harvester.web;

import org.jspecify.annotations.NullMarked;
