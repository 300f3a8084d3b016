/** Our own OAI-PMH endpoint, on XOAI's data provider. */
@NullMarked
package fdb.harvester.provider;

import org.jspecify.annotations.NullMarked;
