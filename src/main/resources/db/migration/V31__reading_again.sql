-- The readers have a new version. Records that have been cleaned have no XML to read again, so the next harvest is a full one.
update watermark set last_full_at = null;
