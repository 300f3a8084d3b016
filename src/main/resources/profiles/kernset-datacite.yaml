description: The 11 fields of the core set that DataCite has a place for
required: [resourceType, title, creator, doi, publicationDate, availability, archive, temporalCoverage, abstract,
           geographicCoverage, keywords]
recommended: [universe, sampling, timeDimension, collectionMode, unit, dataType]
