/** The mail outbox: what agents and the operator are told, kept until it has been sent. */
@NullMarked
package fdb.harvester.notices;

import org.jspecify.annotations.NullMarked;
