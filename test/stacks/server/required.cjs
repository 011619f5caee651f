module.exports = { JesonError: require('jeson').JesonError, secret: require('jeson/schema').secret }
