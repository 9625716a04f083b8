using RailSpec.Testing;

namespace Acme.Rails.Tests;

public class PublishedTests() : PublishedValueTests(CompiledSpecs.Catalogue);
