# frozen_string_literal: true

# Loaded through RUBYOPT, this measures every Ruby process of a test run and adds it to a result set in SimpleCov's format.
require 'coverage'

root = File.join(File.realpath(ENV.fetch('CANOPY_RUBY_ROOT')), '')
not_product = %r{\A(?:test|spec|features|vendor|bin|config|db|\.[^/]*)/|\A(?:Gemfile|Rakefile)\z|\.(?:gemspec|rake)\z}

# `bundle exec` may load this a second time under another path.
unless Coverage.respond_to?(:running?) && Coverage.running?
  Coverage.start(lines: true, branches: true, methods: true)

  # The handler that is registered first runs last, so this one follows Minitest's.
  at_exit do
    files = Coverage.peek_result.select { |path, _| path.start_with?(root) && !not_product.match?(path.delete_prefix(root)) }
    next if files.empty?

    # Loading these any earlier could activate another version than the bundle's.
    require 'fileutils'
    require 'json'
    FileUtils.mkdir_p("#{root}coverage")
    File.open("#{root}coverage/.resultset.json", File::RDWR | File::CREAT) do |file|
      file.flock(File::LOCK_EX)
      suites = file.size.zero? ? {} : JSON.parse(file.read)
      suites["process #{Process.pid}"] = { 'coverage' => files }
      # A suite with an older date would be taken for an earlier run's.
      suites.each_value { |suite| suite['timestamp'] = Time.now.to_i }
      file.rewind
      file.write(JSON.generate(suites))
      file.truncate(file.pos)
    end
  end
end
