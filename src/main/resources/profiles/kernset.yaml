description: All 16 fields of the VerbundFDB core set
required: [resourceType, title, creator, doi, publicationDate, availability, archive, universe, sampling,
           temporalCoverage, timeDimension, collectionMode, abstract, geographicCoverage, keywords, unit]
recommended: [dataType]
